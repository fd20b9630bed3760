package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Worklist;

/** A termination measure on worklists. */
@FunctionalInterface
public interface Measure {
    /**
     * Measures a worklist.
     *
     * @throws ArithmeticException if a component does not fit in a {@code long}
     */
    Rank of(Worklist worklist);
}
