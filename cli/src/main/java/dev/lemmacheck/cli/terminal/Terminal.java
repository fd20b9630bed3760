package dev.lemmacheck.cli.terminal;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** The three streams of a command. */
@API(status = API.Status.INTERNAL)
public record Terminal(InputStream in, Output out, Output err) {
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                Output.results(new FileOutputStream(FileDescriptor.out), lookOf(1)),
                Output.messages(new FileOutputStream(FileDescriptor.err), lookOf(2)));
    }

    private static Output.Look lookOf(int descriptor) {
        return Output.Look.of(isTerminal(descriptor), System.getProperty("native.encoding", ""), System.getenv());
    }

    /** Java only tells whether input and output are both terminals. Linux tells of each stream. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** From Java 22 on there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }
}
