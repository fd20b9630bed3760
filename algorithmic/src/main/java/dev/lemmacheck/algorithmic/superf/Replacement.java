package dev.lemmacheck.algorithmic.superf;

import java.util.Map;

/** A polar substitution: it may treat the positive and the negative occurrences of a variable differently. */
abstract class Replacement {
    private final int epoch;

    Replacement(int epoch) {
        this.epoch = epoch;
    }

    static Replacement renaming(Map<Variable, Variable> fresh, int epoch) {
        return new Replacement(epoch) {
            @Override
            public boolean affects(Variable variable) {
                return fresh.containsKey(variable);
            }

            @Override
            public Polar replace(Variable variable, Polarity polarity) {
                return fresh.getOrDefault(variable, variable);
            }
        };
    }

    /** The run of constraining that makes the copy. */
    int epoch() {
        return epoch;
    }

    abstract boolean affects(Variable variable);

    /** For a variable that it affects. */
    abstract Polar replace(Variable variable, Polarity polarity);

    /** Whether a variable has no replacement under an invariant constructor, which must then go as a whole. */
    boolean widens(Variable variable) {
        return false;
    }

    /** The same, under a quantifier. */
    Replacement under(Poly binder) {
        Replacement outer = this;
        return new Replacement(epoch) {
            @Override
            public boolean affects(Variable variable) {
                return !binder.binds(variable) && outer.affects(variable);
            }

            @Override
            public Polar replace(Variable variable, Polarity polarity) {
                return outer.replace(variable, polarity);
            }

            @Override
            public boolean widens(Variable variable) {
                return !binder.binds(variable) && outer.widens(variable);
            }
        };
    }
}
