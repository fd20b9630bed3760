package dev.lemmacheck.reports.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Makes the commands that replay a folder's counterexamples, for a POSIX shell.
 *
 * @param program how the user starts lemmacheck
 */
public record Replay(String program, Path folder) {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./:+-]+");

    /** For a user who stands where this process does: beside the launcher, or with lemmacheck on the path. */
    public static Replay in(Path folder) {
        return new Replay(Files.isRegularFile(Path.of("lemmacheck")) ? "./lemmacheck" : "lemmacheck", folder);
    }

    /** The path is absolute, so it works from anywhere and cannot be taken for an option. */
    public String command(String file) {
        String path = folder.toAbsolutePath().resolve(file).normalize().toString();
        return program + " replay " + (PLAIN.matcher(path).matches() ? path : "'" + path.replace("'", "'\\''") + "'");
    }
}
