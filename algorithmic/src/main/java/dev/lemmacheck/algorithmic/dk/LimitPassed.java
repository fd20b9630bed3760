package dev.lemmacheck.algorithmic.dk;

/** Stands for the shared exception until its users have moved to that. */
public final class LimitPassed extends dev.lemmacheck.algorithmic.LimitPassed {
    LimitPassed(String what) {
        super(what);
    }
}
