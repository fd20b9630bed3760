package dev.lemmacheck.algorithmic.superf;

/** The position of a type within another, and the variance of a constructor's argument. */
enum Polarity {
    POSITIVE,
    NEGATIVE,
    /** Under an invariant constructor. */
    BOTH;

    Polarity times(Polarity variance) {
        if (this == BOTH || variance == BOTH) {
            return BOTH;
        }
        return this == variance ? POSITIVE : NEGATIVE;
    }
}
