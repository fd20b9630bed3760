package dev.lemmacheck.runner;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads that run units, and the watch over them. */
final class Crew {
    /** Hands out units and takes them back. Called from every thread. */
    interface Dispatcher {
        /** Null when there is no more work for this thread. */
        @Nullable
        UnitRun next();

        void finished(UnitRun run);
    }

    private static final long STACK_BYTES = 64L << 20;

    private final Dispatcher dispatcher;
    private final double hangSeconds;
    private final List<Hand> hands = new CopyOnWriteArrayList<>();
    private final Semaphore news = new Semaphore(0);
    private volatile @Nullable Throwable fatal;

    Crew(Dispatcher dispatcher, Duration hangLimit) {
        this.dispatcher = dispatcher;
        this.hangSeconds = hangLimit.toMillis() / 1e3;
    }

    void start(int jobs) {
        for (int job = 0; job < jobs; job++) {
            hire(null);
        }
    }

    /** Cuts the current or the next {@link #watch} short. */
    void wake() {
        news.release();
    }

    /** Waits a moment, and replaces any thread that hangs. False once all work has ended. */
    boolean watch() {
        try {
            if (news.tryAcquire(100, TimeUnit.MILLISECONDS)) {
                news.drainPermits();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Abort("the run's thread was interrupted");
        }
        Throwable thrown = fatal;
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
        hands.forEach(Hand::inspect);
        return !hands.isEmpty();
    }

    private void hire(@Nullable UnitRun unfinished) {
        Hand hand = new Hand(unfinished);
        hands.add(hand);
        hand.thread.start();
    }

    private record Duty(UnitRun run, Shift shift) {}

    private final class Hand {
        private final Thread thread;
        private volatile @Nullable Duty duty;
        private @Nullable Duty dutySeen;
        private long beatsSeen;
        private final HangDetector detector = new HangDetector(hangSeconds);

        Hand(@Nullable UnitRun unfinished) {
            thread = new Thread(null, () -> work(unfinished), "lemmacheck-worker", STACK_BYTES);
            thread.setDaemon(true);
        }

        private void work(@Nullable UnitRun unfinished) {
            try {
                for (UnitRun run = unfinished != null ? unfinished : dispatcher.next();
                        run != null;
                        run = dispatcher.next()) {
                    Shift shift = new Shift(run.unit().target().calculus());
                    duty = new Duty(run, shift);
                    run.work(shift);
                    synchronized (this) {
                        shift.requireOngoing();
                        duty = null;
                    }
                    dispatcher.finished(run);
                }
            } catch (RuntimeException | Error thrown) {
                synchronized (this) {
                    if (hands.contains(this)) {
                        fatal = thrown;
                    }
                }
            } finally {
                hands.remove(this);
                wake();
            }
        }

        @SuppressWarnings("ReferenceEquality") // The same duty, not an equal one.
        synchronized void inspect() {
            Duty now = duty;
            double processor = Stopwatch.processorSeconds(thread);
            double clock = System.nanoTime() / 1e9;
            if (now == null || now != dutySeen || now.shift().beats() != beatsSeen) {
                dutySeen = now;
                beatsSeen = now == null ? 0 : now.shift().beats();
                detector.progressed(processor, clock);
            } else if (detector.stalledTooLong(processor, clock)) {
                now.run().recover(now.shift(), hangSeconds + " s");
                hire(now.run());
                hands.remove(this);
                Reaper.dismiss(thread);
            }
        }
    }
}
