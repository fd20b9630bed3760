package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;

/** Requires a type that may hold guesses to be a given one, up to the names of bound variables. */
final class ExactResult {
    private ExactResult() {}

    /** Thrown when the given type is not fully known. */
    static final class Undetermined extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static Premises of(Type found, Type wanted) {
        return same(found, wanted, 0);
    }

    private static Premises same(Type found, Type wanted, int binders) {
        if (wanted instanceof Type.Ex) {
            throw new Undetermined();
        }
        if (wanted instanceof Type.Arrow arrow) {
            return Shape.ARROW.inspect(
                    found, it -> same(it.from(), arrow.from(), binders).and(same(it.to(), arrow.to(), binders)));
        }
        if (wanted instanceof Type.Forall forall) {
            // No context declares this name, so no guess can come to mention a bound variable.
            Type.Var bound = new Type.Var(new Name("", binders));
            return Shape.FORALL.inspect(
                    found,
                    it -> same(it.bound(), forall.bound(), binders)
                            .and(same(it.open(bound), forall.open(bound), binders + 1)));
        }
        if (wanted instanceof Type.Con con) {
            return Shape.constructor(con.name(), con.arguments().size()).inspect(found, it -> {
                Premises all = Premises.none();
                for (int i = 0; i < con.arguments().size(); i++) {
                    all = all.and(same(it.arguments().get(i), con.arguments().get(i), binders));
                }
                return all;
            });
        }
        return wanted instanceof Type.Extreme
                ? Premises.provided(found.equals(wanted))
                : Shape.ATOM.inspect(found, it -> Premises.provided(it.equals(wanted)));
    }
}
