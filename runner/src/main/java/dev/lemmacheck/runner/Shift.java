package dev.lemmacheck.runner;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Trial;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One thread's time on one unit. A thread that hangs cannot be asked to stop, so its shift is ended from outside
 * and another thread takes the unit over; should the first wake up, it finds that out before it records anything.
 */
final class Shift {

    /** Unwinds a thread whose shift has ended. */
    static final class Ended extends RuntimeException {}

    final Probe probe = new Probe();
    final Trial trial;
    private final AtomicLong beats = new AtomicLong();
    private volatile boolean ended;

    Shift(Calculus calculus) {
        this.trial = new Trial(calculus, probe);
    }

    /** Tells the watchdog that a new piece of work begins. */
    void beat() {
        beats.lazySet(beats.get() + 1);
    }

    long beats() {
        return beats.get();
    }

    void end() {
        ended = true;
    }

    void requireOngoing() {
        if (ended) {
            throw new Ended();
        }
    }
}
