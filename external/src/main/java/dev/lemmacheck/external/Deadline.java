package dev.lemmacheck.external;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** Waits in short slices and counts those, so that a pause of our own process is not held against a checker. */
final class Deadline {
    private static final long SLICE_MILLIS = 25;

    /** Waits at most so long for something, and tells whether it came. */
    @FunctionalInterface
    interface Wait {
        boolean upTo(long millis) throws InterruptedException;
    }

    private Deadline() {}

    static boolean await(Duration limit, Wait wait) {
        try {
            for (long left = Math.max(1, limit.toMillis()); left > 0; left -= SLICE_MILLIS) {
                if (wait.upTo(Math.min(left, SLICE_MILLIS))) {
                    return true;
                }
            }
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for the checker");
        }
    }
}
