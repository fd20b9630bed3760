package dev.lemmacheck.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ReaperTest {
    private static final class SlowToInitialise {
        static final boolean READY = pause();

        private static boolean pause() {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            return true;
        }
    }

    /** Whether the work ran to its end, once its thread has been dismissed and has died. */
    private static boolean finishesWhenDismissed(Runnable work) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        AtomicBoolean finished = new AtomicBoolean();
        Thread thread = new Thread(() -> {
            started.countDown();
            work.run();
            finished.set(true);
        });
        thread.setDaemon(true);
        thread.start();
        started.await();
        Reaper.dismiss(thread);
        thread.join(Duration.ofMinutes(2).toMillis());
        assertThat(thread.isAlive()).isFalse();
        return finished.get();
    }

    @Test
    void aThreadThatHeedsTheInterruptMayInitialiseAClassOnItsWayOut() throws InterruptedException {
        assertThat(finishesWhenDismissed(() -> {
                    while (!Thread.interrupted() || !SlowToInitialise.READY) {
                        Thread.onSpinWait();
                    }
                }))
                .isTrue();
        assertThat(SlowToInitialise.READY).isTrue();
    }

    @Test
    void aThreadThatIgnoresTheInterruptIsStopped() throws InterruptedException {
        assumeTrue(Runtime.version().feature() < 20, "later versions cannot stop a thread");
        AtomicBoolean never = new AtomicBoolean();
        assertThat(finishesWhenDismissed(() -> {
                    while (!never.get()) {
                        Thread.onSpinWait();
                    }
                }))
                .isFalse();
    }
}
