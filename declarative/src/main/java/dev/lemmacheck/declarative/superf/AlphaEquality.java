package dev.lemmacheck.declarative.superf;

import org.jspecify.annotations.Nullable;

/** Equality of types up to the names of bound variables. The order of variables and of bounds counts. */
@SuppressWarnings("ReferenceEquality") // A variable is equal only to itself, and a shared part need not be compared.
final class AlphaEquality {
    private AlphaEquality() {}

    static boolean holds(Ty left, Ty right) {
        return equal(left, right, null);
    }

    private record Binders(
            Quantifier left, Quantifier right, @Nullable Binders outer) {}

    private static boolean equal(Ty left, Ty right, @Nullable Binders binders) {
        if (left == right && binders == null) {
            return true;
        }
        if (left instanceof Ty.Var && right instanceof Ty.Var) {
            for (Binders at = binders; at != null; at = at.outer()) {
                int leftIndex = at.left().variables().lastIndexOf(left);
                int rightIndex = at.right().variables().lastIndexOf(right);
                if (leftIndex >= 0 || rightIndex >= 0) {
                    return leftIndex == rightIndex;
                }
            }
            return left == right;
        }
        if (left instanceof Ty.Fun one && right instanceof Ty.Fun other) {
            return equal(one.from(), other.from(), binders) && equal(one.to(), other.to(), binders);
        }
        if (left instanceof Ty.Con one && right instanceof Ty.Con other) {
            boolean same = one.sameHead(other);
            for (int index = 0; same && index < one.arguments().size(); index++) {
                same = equal(one.arguments().get(index), other.arguments().get(index), binders);
            }
            return same;
        }
        if (left instanceof Ty.Forall one && right instanceof Ty.Forall other) {
            return equalQuantified(one, other, binders);
        }
        if (left instanceof Ty.Box one && right instanceof Ty.Box other) {
            return one.brand().equals(other.brand()) && equal(one.type(), other.type(), binders);
        }
        if (left instanceof Ty.Unbox one && right instanceof Ty.Unbox other) {
            return equal(one.type(), other.type(), binders);
        }
        return left instanceof Ty.Top && right instanceof Ty.Top;
    }

    private static boolean equalQuantified(Ty.Forall one, Ty.Forall other, @Nullable Binders outer) {
        Quantifier left = one.quantifier();
        Quantifier right = other.quantifier();
        Binders binders =
                outer == null && left.variables().equals(right.variables()) ? null : new Binders(left, right, outer);
        boolean same = left.sameShape(right) && equal(one.body(), other.body(), binders);
        for (int index = 0; same && index < left.bounds().size(); index++) {
            Bound first = left.bounds().get(index);
            Bound second = right.bounds().get(index);
            same = equal(first.lower(), second.lower(), binders) && equal(first.upper(), second.upper(), binders);
        }
        return same;
    }
}
