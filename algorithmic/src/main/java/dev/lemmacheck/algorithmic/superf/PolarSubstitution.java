package dev.lemmacheck.algorithmic.superf;

import java.util.Map;

/** A polar substitution: it may treat the positive and the negative occurrences of a variable differently. */
interface PolarSubstitution {
    static PolarSubstitution renaming(Map<Variable, Variable> fresh) {
        return new PolarSubstitution() {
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

    boolean affects(Variable variable);

    /** For a variable that it affects. */
    Polar replace(Variable variable, Polarity polarity);

    /** Whether a variable has no image under an invariant constructor, which must then go as a whole. */
    default boolean widens(Variable variable) {
        return false;
    }

    /** The same, under a quantifier. */
    default PolarSubstitution under(Poly binder) {
        PolarSubstitution outer = this;
        return new PolarSubstitution() {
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
