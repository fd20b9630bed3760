package dev.lemmacheck.external;

import dev.lemmacheck.runner.Abort;
import java.time.Duration;
import java.util.List;

/** A way to put requests to a checker. Any thread may use it. */
interface Transport {
    /** The simplest judgment, and one that every calculus rejects, in the checker's wording. */
    record Probes(String easy, String wrong) {}

    /**
     * Makes sure that the checker can be talked to, and learns how long it takes to start. A new process gets that
     * time on top of any limit.
     *
     * @return the reply to the easy probe
     * @throws Abort if it cannot
     */
    Reply greet(Probes probes, Duration limit);

    /** Announces what this thread will ask next. */
    void foresee(List<String> requests);

    Reply ask(String request, Duration limit);

    /** Asks a new process that is asked nothing else. */
    Reply askAlone(String request, Duration limit);

    /** Distrusts whatever this thread's process has answered ahead, and replaces it. */
    void restart();

    /** Lets the processes end of their own accord. */
    void dismiss();

    /** The time to allow for starting, given when the first process was started. Jobs start theirs all at once. */
    static Duration allowanceSince(long startedNanos) {
        return Duration.ofNanos(System.nanoTime() - startedNanos).multipliedBy(4);
    }

    static Abort cannotStart(Protocol protocol, Reply death) {
        return new Abort("cannot start " + protocol.program() + ": it " + death.told());
    }
}
