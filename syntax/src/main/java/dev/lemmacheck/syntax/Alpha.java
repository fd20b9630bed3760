package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;
import java.util.function.BiPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Equality up to the names of bound variables. */
@API(status = API.Status.STABLE)
public final class Alpha {
    private Alpha() {}

    /** The binders passed on the way down, innermost first. */
    private record Binders(Name left, Name right, @Nullable Binders outer) {}

    /** Free variables must have equal names. */
    @SuppressWarnings("ReferenceEquality") // Under no binder, a shared type need not be walked.
    public static boolean equal(Type left, Type right) {
        return left == right || (left.getClass() == right.getClass() && equal(left, right, null));
    }

    /** Free variables must have equal names. Annotations are compared as types are. */
    public static boolean equal(Term left, Term right) {
        return equal(left, right, null, null);
    }

    /** Declarations count as binders here, so this is equality up to renaming. */
    public static boolean equal(Worklist left, Worklist right) {
        return left.equals(right) || Renaming.numbered(left).equals(Renaming.numbered(right));
    }

    private static boolean equal(Type left, Type right, @Nullable Binders binders) {
        if (left instanceof Arrow a && right instanceof Arrow b) {
            return equal(a.from(), b.from(), binders) && equal(a.to(), b.to(), binders);
        }
        if (left instanceof Forall a && right instanceof Forall b) {
            return equal(a.bound(), b.bound(), binders)
                    && equal(a.body(), b.body(), new Binders(a.variable(), b.variable(), binders));
        }
        if (left instanceof Type.Var a && right instanceof Type.Var b) {
            return same(a.name(), b.name(), binders);
        }
        if (left instanceof Type.Con a && right instanceof Type.Con b) {
            return a.name().equals(b.name()) && all(a.arguments(), b.arguments(), (x, y) -> equal(x, y, binders));
        }
        return left.equals(right);
    }

    private static boolean equal(Term left, Term right, @Nullable Binders terms, @Nullable Binders types) {
        if (left instanceof Term.Var a && right instanceof Term.Var b) {
            return same(a.name(), b.name(), terms);
        }
        if (left instanceof Term.Lam a && right instanceof Term.Lam b) {
            return equal(a.body(), b.body(), new Binders(a.parameter(), b.parameter(), terms), types);
        }
        if (left instanceof Term.AnnotatedLam a && right instanceof Term.AnnotatedLam b) {
            return equal(a.type(), b.type(), types)
                    && equal(a.body(), b.body(), new Binders(a.parameter(), b.parameter(), terms), types);
        }
        if (left instanceof Term.App a && right instanceof Term.App b) {
            return equal(a.function(), b.function(), terms, types) && equal(a.argument(), b.argument(), terms, types);
        }
        if (left instanceof Term.Anno a && right instanceof Term.Anno b) {
            return equal(a.term(), b.term(), terms, types) && equal(a.type(), b.type(), types);
        }
        if (left instanceof Term.TApp a && right instanceof Term.TApp b) {
            return equal(a.term(), b.term(), terms, types) && equal(a.argument(), b.argument(), types);
        }
        if (left instanceof Term.TLam a && right instanceof Term.TLam b) {
            return equal(a.quantified(), b.quantified(), types)
                    && equal(a.body(), b.body(), terms, new Binders(a.variable(), b.variable(), types));
        }
        if (left instanceof Term.Let a && right instanceof Term.Let b) {
            return equal(a.value(), b.value(), terms, types)
                    && equal(a.body(), b.body(), new Binders(a.name(), b.name(), terms), types);
        }
        if (left instanceof Term.Con a && right instanceof Term.Con b) {
            return a.name().equals(b.name()) && all(a.arguments(), b.arguments(), (x, y) -> equal(x, y, terms, types));
        }
        return left.equals(right);
    }

    private static boolean same(Name left, Name right, @Nullable Binders binders) {
        for (Binders at = binders; at != null; at = at.outer()) {
            if (at.left().equals(left) || at.right().equals(right)) {
                return at.left().equals(left) && at.right().equals(right);
            }
        }
        return left.equals(right);
    }

    private static <T> boolean all(List<T> left, List<T> right, BiPredicate<T, T> equal) {
        boolean same = left.size() == right.size();
        for (int i = 0; same && i < left.size(); i++) {
            same = equal.test(left.get(i), right.get(i));
        }
        return same;
    }
}
