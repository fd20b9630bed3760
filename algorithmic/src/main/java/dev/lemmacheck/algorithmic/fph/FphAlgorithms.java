package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Algorithm;

/** The algorithm of FPH. */
public final class FphAlgorithms {
    private FphAlgorithms() {}

    /** Figures 10 and 11. The clauses are made when it first runs. */
    public static Algorithm fph() {
        return new FphAlgorithm(() -> Figures.CLAUSES);
    }
}
