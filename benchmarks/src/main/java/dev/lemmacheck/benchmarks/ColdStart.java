package dev.lemmacheck.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;

/** Times {@code check -e} from a new JVM, with none of the launcher's options and so no class archive of ours. */
final class ColdStart {
    private static final String JUDGMENT = "|- (\\f. f ()) (\\x. x) <= 1";
    private static final int STARTS = 9;

    private ColdStart() {}

    /** The median seconds on the clock. */
    static double seconds(Path jar) {
        return Averages.median(DoubleStream.generate(() -> once(jar)).limit(STARTS));
    }

    private static double once(Path jar) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder check = new ProcessBuilder(java, "-jar", jar.toString(), "check", "-e", JUDGMENT)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long started = System.nanoTime();
        try {
            int status = check.start().waitFor();
            if (status != 0) {
                throw new IllegalStateException("check -e ended with status " + status);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
        return (System.nanoTime() - started) / 1e9;
    }
}
