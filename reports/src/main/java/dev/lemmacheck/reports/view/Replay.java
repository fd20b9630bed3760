package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.corpus.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Makes the commands that replay a folder's counterexamples, for a POSIX shell.
 *
 * @param program how the user starts lemmacheck
 */
@API(status = API.Status.INTERNAL)
public record Replay(String program, Path folder) {
    /** Words that a shell passes on as they are: nothing in them expands, redirects or starts another command. */
    private static final Pattern QUOTED_WORDS = Pattern.compile("(?:[\\w./=:,+@% -]++|\\{}|'[^']*+'|\\\\')++");

    /** For a user who stands where this process does: beside the launcher, or with lemmacheck on the path. */
    public static Replay in(Path folder) {
        return new Replay(Files.isRegularFile(Path.of("lemmacheck")) ? "./lemmacheck" : "lemmacheck", folder);
    }

    /**
     * The path is absolute, so it works from anywhere and cannot be taken for an option.
     *
     * @param settings its checker is the options and command of {@code against}, already quoted. If not, the user must fill them in
     */
    public String command(String file, Settings settings) {
        String checker = settings.checker();
        String path = folder.toAbsolutePath().resolve(file).normalize().toString();
        String command = program + " replay" + settings.pluginOptions() + " " + ShellWords.path(path);
        if (checker == null) {
            return command;
        }
        return command + " " + (QUOTED_WORDS.matcher(checker).matches() ? checker : "-- COMMAND");
    }
}
