package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typing context. Each link adds type variables with their bounds, or one term variable. */
final class Context {
    static final Context EMPTY = new Context(null, Quantifier.NONE, null, Ty.TOP);

    final @Nullable Context outer;
    final Quantifier quantifier;
    final @Nullable Name name;
    final Ty type;

    /** The type variables that this link declares or mentions. Kept, since every quantifier below asks for them. */
    private @Nullable List<Ty.Var> inUse;

    private Context(@Nullable Context outer, Quantifier quantifier, @Nullable Name name, Ty type) {
        this.outer = outer;
        this.quantifier = quantifier;
        this.name = name;
        this.type = type;
    }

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
        // The last link is EMPTY, which threads share and which has nothing to find.
        for (Context at = this; at.outer != null; at = at.outer) {
            for (Ty.Var variable : at.inUse()) {
                if (fresh.binds(variable)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Ty.Var> inUse() {
        if (inUse == null) {
            List<Ty.Var> all = new ArrayList<>(quantifier.variables());
            all.addAll(Tys.free(new Ty.Forall(quantifier, type)));
            inUse = all;
        }
        return inUse;
    }
}
