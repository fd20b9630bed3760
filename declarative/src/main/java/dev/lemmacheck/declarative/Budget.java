package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;

/** The bound on the work of one search. It counts steps, never time, so answers are the same everywhere. */
final class Budget {
    static final Answer SPENT = new Answer.Unknown("the search reached the step bound");

    /** Enough for nearly every small case, which then never pays for being measured. */
    private static final int FIRST = 2_000;

    private static final int ORDINARY = 20_000;
    private static final int PER_CONSTRUCTOR = 200;
    private static final int MOST = 500_000;

    /** Opening a quantifier walks its body, so in a large problem it counts as several steps. */
    private static final int CONSTRUCTORS_PER_STEP = 64;

    private final Worklist problem;
    private final int base;
    private long left = FIRST;

    /** Negative until the first steps are used up. */
    private int size = -1;

    private Budget(Worklist problem, int base) {
        this.problem = problem;
        this.base = base;
    }

    static Budget ordinary(Worklist problem) {
        return new Budget(problem, ORDINARY);
    }

    /** For when there is good reason to expect a derivation. */
    static Budget generous(Worklist problem) {
        return new Budget(problem, MOST);
    }

    void spendOnGoal() {
        left--;
    }

    void spendOnBinder() {
        left -= Math.max(size, 0) / CONSTRUCTORS_PER_STEP;
    }

    boolean isSpent() {
        if (left < 0 && size < 0) {
            size = Size.in(Language.of("any")).of(problem);
            left += Math.min(MOST, base + (long) PER_CONSTRUCTOR * size);
        }
        return left < 0;
    }
}
