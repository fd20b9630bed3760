package dev.lemmacheck.cli.runs;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets Ctrl-C and SIGTERM end a piece of work in good order. The exit status is then the signal's. */
final class Signals {
    private static final int PATIENCE_SECONDS = 30;

    private Signals() {}

    /** Does the work. On a signal it calls {@code interrupt}, and the process lives until the work returns. */
    static boolean finishing(Runnable interrupt, BooleanSupplier work) {
        CountDownLatch done = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            interrupt.run();
            await(done);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.getAsBoolean();
        } finally {
            done.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // An exit from this thread would race the signal's for the status.
                await(new CountDownLatch(1));
            }
        }
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
