package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Derivation;
import java.util.List;
import java.util.function.Supplier;

/** Ends an attempt at a derivation, with what was found instead. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Finding finding;

    private Stop(Finding finding) {
        super(null, null, false, false);
        this.finding = finding;
    }

    static Stop impossible() {
        return new Stop(new Finding.Impossible());
    }

    static Stop refused(String why) {
        return new Stop(new Finding.Refused(why));
    }

    static Stop undecided(String why) {
        return new Stop(new Finding.Undecided(why));
    }

    /** The derivations that an attempt gives, or why it stopped. */
    static Finding attempt(Supplier<List<Derivation>> attempt) {
        try {
            return new Finding.Derived(attempt.get());
        } catch (Stop stop) {
            return stop.finding;
        }
    }
}
