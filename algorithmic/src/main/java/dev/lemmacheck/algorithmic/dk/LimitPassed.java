package dev.lemmacheck.algorithmic.dk;

/** A run, or a type with its context applied, grew past what is worth computing. */
public final class LimitPassed extends RuntimeException {
    LimitPassed(String what) {
        super(what, null, false, false);
    }
}
