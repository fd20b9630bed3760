package dev.lemmacheck.external;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;

/** Keeps a checker that hangs often, or never answers, from using up the night. */
final class Patience {
    private static final Duration SHORTEST = Duration.ofMillis(100);
    private static final int MARGIN = 10;

    /** One stall of the machine must not make every later hang slow. */
    private static final int ANSWERS_TO_FORGET = 50;

    private static final int MOST_FAILURES = 100;
    private static final int FAILURES_PER_HANG = 20;

    private final Duration timeout;
    private Duration slowest = Duration.ZERO;
    private boolean hung;
    private int failures;
    private boolean greeted;
    private long verdicts;
    private long skips;

    Patience(Duration timeout) {
        this.timeout = timeout;
    }

    /** The timeout, until a hang has been seen. Then a small multiple of the slowest recent answer. */
    synchronized Duration limit() {
        return hung ? ObjectUtils.min(timeout, SHORTEST.plus(slowest.multipliedBy(MARGIN))) : timeout;
    }

    /** Whether it is a hang only in that it passed a limit short of the timeout. */
    boolean wasCutShort(Reply reply) {
        return reply.isHang() && reply.waited().compareTo(timeout) < 0;
    }

    /** The answer to a probe shows that the checker works, but it tests nothing. */
    synchronized void noteGreeting(Reply reply) {
        greeted = reply.isAnswer();
    }

    synchronized void note(Reply reply) {
        if (reply.isAnswer()) {
            slowest = ObjectUtils.max(slowest.minus(slowest.dividedBy(ANSWERS_TO_FORGET)), reply.waited());
            verdicts += reply.isVerdict() ? 1 : 0;
            skips += reply.isVerdict() ? 0 : 1;
        } else if (reply.isHang()) {
            hung = true;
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
