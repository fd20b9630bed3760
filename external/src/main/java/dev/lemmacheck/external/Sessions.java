package dev.lemmacheck.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * On Linux each checker leads a session of its own. So what it started can be found even after it has died, and
 * Ctrl-C does not reach it and pass for a crash. Elsewhere only its living descendants are known.
 */
final class Sessions {
    private static final Path PROCESSES = Path.of("/proc");

    /** What goes before a command. {@code setpriv} has the kernel kill the checker if we are killed outright. */
    static final List<String> PREFIX =
            firstThatWorks(List.of(List.of("setpriv", "--pdeathsig", "KILL", "setsid"), List.of("setsid")));

    private Sessions() {}

    private static List<String> firstThatWorks(List<List<String>> prefixes) {
        if (!Files.isDirectory(PROCESSES.resolve("self"))) {
            return List.of();
        }
        return prefixes.stream().filter(Sessions::works).findFirst().orElse(List.of());
    }

    private static boolean works(List<String> prefix) {
        List<String> command = new ArrayList<>(prefix);
        command.add("true");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    /** The running processes in the session of a checker. */
    static List<ProcessHandle> members(long leader) {
        List<ProcessHandle> found = new ArrayList<>();
        if (PREFIX.isEmpty()) {
            return found;
        }
        try (DirectoryStream<Path> all = Files.newDirectoryStream(PROCESSES, "[0-9]*")) {
            for (Path process : all) {
                if (runsIn(process, leader)) {
                    ProcessHandle.of(Long.parseLong(process.getFileName().toString()))
                            .ifPresent(found::add);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // Those found so far are still worth ending.
        }
        return found;
    }

    private static boolean runsIn(Path process, long session) {
        try {
            String status = Files.readString(process.resolve("stat"), ISO_8859_1);
            // After the name, which may hold anything: state, parent, group, session.
            String[] fields =
                    status.substring(status.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length == 5 && !fields[0].equals("Z") && fields[3].equals(String.valueOf(session));
        } catch (IOException gone) {
            return false;
        }
    }
}
