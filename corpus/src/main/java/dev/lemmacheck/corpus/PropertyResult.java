package dev.lemmacheck.corpus;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All that a run learnt of one property of one calculus.
 *
 * @param source where the statement stands in its paper
 * @param rules every rule of both sides, fired or not, in the paper's order
 * @param exhaustiveUpTo set once every case up to this size has been tried
 */
@API(status = API.Status.INTERNAL)
public record PropertyResult(
        String calculus,
        String property,
        String source,
        String statement,
        Expected expected,
        List<Rule> rules,
        @Nullable Integer exhaustiveUpTo,
        Tally tally) {

    /** What was known of the statement beforehand. */
    public enum Expected {
        HOLDS,
        REFUTED,
        OPEN
    }

    /** What the run showed. */
    public enum Status {
        PASSED,
        FALSIFIED,
        UNEXERCISED
    }

    /** The side that a rule belongs to. */
    public enum Side {
        DECLARATIVE,
        ALGORITHMIC
    }

    /** A rule's name, and the rule on one line. */
    public record Rule(Side side, String name, String text) {}

    public Status status() {
        if (!tally.findings().isEmpty()) {
            return Status.FALSIFIED;
        }
        return tally.exercised() == 0 ? Status.UNEXERCISED : Status.PASSED;
    }

    /** Whether a property that should hold was falsified or never exercised. */
    public boolean broken() {
        return expected == Expected.HOLDS && status() != Status.PASSED;
    }
}
