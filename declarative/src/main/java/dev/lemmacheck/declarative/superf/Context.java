package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Name;
import org.jspecify.annotations.Nullable;

/** A typing context. Each link adds type variables with their bounds, or one term variable. */
record Context(
        @Nullable Context outer,
        Quantifier quantifier,
        @Nullable Name name,
        Ty type) {
    static final Context EMPTY = new Context(null, Quantifier.NONE, null, Ty.TOP);

    Context with(Quantifier more) {
        return more.isEmpty() ? this : new Context(this, more, null, Ty.TOP);
    }

    Context with(Name variable, Ty itsType) {
        return new Context(this, Quantifier.NONE, variable, itsType);
    }

    @Nullable
    Ty typeOf(Name variable) {
        for (Context at = this; at != null; at = at.outer) {
            if (variable.equals(at.name)) {
                return at.type;
            }
        }
        return null;
    }

    boolean assumes(Bound bound) {
        for (Context at = this; at != null; at = at.outer) {
            for (Bound hypothesis : at.quantifier.bounds()) {
                if (hypothesis.equalTo(bound)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether no variable of the quantifier is declared or mentioned here. */
    boolean avoids(Quantifier fresh) {
        for (Context at = this; at != null; at = at.outer) {
            if (Tys.mentions(new Ty.Forall(at.quantifier, at.type), fresh::binds)) {
                return false;
            }
            for (Ty.Var variable : at.quantifier.variables()) {
                if (fresh.binds(variable)) {
                    return false;
                }
            }
        }
        return true;
    }
}
