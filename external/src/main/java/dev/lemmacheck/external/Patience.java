package dev.lemmacheck.external;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;

/** Keeps a checker that hangs often, or never answers, from using up the night. */
final class Patience {
    private static final Duration SHORTEST = Duration.ofMillis(100);
    private static final int MARGIN = 10;
    private static final int MOST_FULL_WAITS = 16;
    private static final int MOST_FAILURES = 100;
    private static final int FAILURES_PER_HANG = 20;

    private final Duration timeout;
    private Duration slowest = Duration.ZERO;
    private int fullWaits;
    private int failures;
    private boolean greeted;
    private long verdicts;
    private long skips;

    Patience(Duration timeout) {
        this.timeout = timeout;
    }

    /** The timeout, until a hang has been seen. Then a small multiple of the slowest answer. */
    synchronized Duration limit() {
        return fullWaits == 0 ? timeout : ObjectUtils.min(timeout, SHORTEST.plus(slowest.multipliedBy(MARGIN)));
    }

    boolean isHasty() {
        return !limit().equals(timeout);
    }

    /** Whether another hang may be made sure of, by waiting out the whole timeout. */
    synchronized boolean mayWaitInFull() {
        return fullWaits < MOST_FULL_WAITS;
    }

    /** The answer to a probe shows that the checker works, but it tests nothing. */
    synchronized void noteGreeting(Reply reply) {
        greeted = reply.isAnswer();
    }

    synchronized void note(Reply reply, Duration limit, Duration taken) {
        if (reply.isAnswer()) {
            slowest = ObjectUtils.max(slowest, taken);
            verdicts += reply.isVerdict() ? 1 : 0;
            skips += reply.isVerdict() ? 0 : 1;
        } else if (reply.kind() == Reply.Kind.HANG) {
            fullWaits += limit.equals(timeout) ? 1 : 0;
            failures += FAILURES_PER_HANG;
        } else {
            failures++;
        }
    }

    synchronized boolean exhausted() {
        return !greeted && verdicts + skips == 0 && failures >= MOST_FAILURES;
    }

    synchronized boolean heardOnlySkips() {
        return verdicts == 0 && skips > 0;
    }
}
