package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;

/** The calls of Figure 11. */
final class Inference {
    private Inference() {}

    /** A constraint, and the type of a subterm under it. */
    record Typed(Constraint c, Type type, Site site) {}

    /** A call on the type just inferred for a subterm. */
    interface OnType {
        Typed typed();

        default Type type() {
            return typed().type();
        }
    }

    record Inst(Constraint c, Site site) implements Call.Inferring<Typed> {}

    record Normalize(Constraint c, Type type, Site site) implements Call.Inferring<Scheme> {}

    /** @param before the constraint that inference of the subterm began with */
    record Generalize(Constraint before, Environment env, Typed typed)
            implements Call.Inferring<Call.WithScheme>, OnType {
        @Override
        public Constraint c() {
            return typed.c();
        }
    }

    record InstFun(Constraint before, Environment env, Typed typed) implements Call.Inferring<Typed>, OnType {
        @Override
        public Constraint c() {
            return typed.c();
        }
    }

    record InstMono(Constraint before, Environment env, Typed typed) implements Call.Inferring<Typed>, OnType {
        @Override
        public Constraint c() {
            return typed.c();
        }
    }

    record Infer(Constraint c, Environment env, Term term) implements Call.Inferring<Typed> {}

    record ZonkType(Constraint c, Type type) implements Call.Inferring<Type> {}

    /** The one type that {@code mkMono}, or any function here but {@code infer}, works on. */
    static Type subject(Call<?> call) {
        if (call instanceof Call.MkMono mkMono) {
            return mkMono.type();
        }
        if (call instanceof Inst inst) {
            return inst.site().type;
        }
        if (call instanceof Normalize normalize) {
            return normalize.type();
        }
        return call instanceof ZonkType zonk ? zonk.type() : ((OnType) call).type();
    }
}
