package dev.lemmacheck.runner;

/** Ends a thread that hangs, as gently as it allows. */
final class Reaper {
    /** The processor time that an interrupted thread gets to unwind by itself. */
    private static final double UNWINDING_SECONDS = 1;

    private static final long POLL_MILLIS = 50;

    private Reaper() {}

    /** Returns at once. */
    static void dismiss(Thread hung) {
        double usedBefore = Stopwatch.processorSeconds(hung);
        hung.interrupt();
        Thread reaper = new Thread(() -> stopIfItSpinsOn(hung, usedBefore), "lemmacheck-reaper");
        reaper.setDaemon(true);
        reaper.start();
    }

    /**
     * A thread that heeds the interrupt must not be stopped: on its way out it may initialise a class, and a stop
     * there makes that class unusable for every thread.
     */
    @SuppressWarnings({"deprecation", "removal"}) // Nothing else ends a loop in a user's rule.
    private static void stopIfItSpinsOn(Thread hung, double usedBefore) {
        try {
            while (hung.isAlive()) {
                if (Stopwatch.processorSeconds(hung) - usedBefore > UNWINDING_SECONDS) {
                    hung.stop();
                    return;
                }
                hung.join(POLL_MILLIS);
            }
        } catch (UnsupportedOperationException fromJava20) {
            // It spins on until the process ends, and can record nothing.
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
        }
    }
}
