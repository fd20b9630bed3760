package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operations on types. What they leave unchanged stays the same object, which keeps comparing cheap. */
@SuppressWarnings("ReferenceEquality")
final class Tys {
    /** {@code forall a. a}. */
    static final Ty BOTTOM = union(List.of());

    private Tys() {}

    /** {@code forall a {T1 <: a, ..., Tn <: a}. a}. */
    static Ty.Forall union(List<Ty> members) {
        Ty.Var variable = new Ty.Var();
        List<Bound> bounds = new ArrayList<>();
        members.forEach(member -> bounds.add(new Bound(member, variable)));
        return new Ty.Forall(new Quantifier(List.of(variable), bounds), variable);
    }

    static <T> List<T> mapAll(List<T> items, UnaryOperator<T> change) {
        List<T> result = items;
        for (int index = 0; index < items.size(); index++) {
            T changed = change.apply(items.get(index));
            if (changed != items.get(index)) {
                result = result == items ? new ArrayList<>(items) : result;
                result.set(index, changed);
            }
        }
        return result;
    }

    /** Changes each immediate part, heedless of binders. */
    static Ty map(Ty type, UnaryOperator<Ty> change) {
        if (type instanceof Ty.Fun fun) {
            Ty from = change.apply(fun.from());
            Ty to = change.apply(fun.to());
            return from == fun.from() && to == fun.to() ? fun : new Ty.Fun(from, to);
        }
        if (type instanceof Ty.Con con) {
            List<Ty> arguments = mapAll(con.arguments(), change);
            return arguments == con.arguments() ? con : new Ty.Con(con.name(), arguments);
        }
        if (type instanceof Ty.Forall forall) {
            Quantifier quantifier = forall.quantifier().map(change);
            Ty body = change.apply(forall.body());
            return quantifier == forall.quantifier() && body == forall.body()
                    ? forall
                    : new Ty.Forall(quantifier, body);
        }
        if (type instanceof Ty.Box box) {
            Ty inside = change.apply(box.type());
            return inside == box.type() ? box : new Ty.Box(inside, box.brand());
        }
        if (type instanceof Ty.Unbox unbox) {
            Ty inside = change.apply(unbox.type());
            return inside == unbox.type() ? unbox : new Ty.Unbox(inside);
        }
        return type;
    }

    /** Whether the type or any type inside it passes the test, heedless of binders. */
    static boolean contains(Ty type, Predicate<Ty> test) {
        return test.test(type) || anyPart(type, part -> contains(part, test));
    }

    private static boolean anyPart(Ty type, Predicate<Ty> test) {
        if (type instanceof Ty.Fun fun) {
            return test.test(fun.from()) || test.test(fun.to());
        }
        if (type instanceof Ty.Con con) {
            for (Ty argument : con.arguments()) {
                if (test.test(argument)) {
                    return true;
                }
            }
            return false;
        }
        if (type instanceof Ty.Forall forall) {
            for (Bound bound : forall.quantifier().bounds()) {
                if (test.test(bound.lower()) || test.test(bound.upper())) {
                    return true;
                }
            }
            return test.test(forall.body());
        }
        return type instanceof Ty.Box box
                ? test.test(box.type())
                : type instanceof Ty.Unbox unbox && test.test(unbox.type());
    }

    /** Whether a free variable passes the test. */
    static boolean mentions(Ty type, Predicate<Ty.Var> test) {
        if (type instanceof Ty.Var variable) {
            return test.test(variable);
        }
        Predicate<Ty.Var> inside = type instanceof Ty.Forall forall
                ? variable -> !forall.quantifier().binds(variable) && test.test(variable)
                : test;
        return anyPart(type, part -> mentions(part, inside));
    }

    /** The free variables, from the left. */
    static List<Ty.Var> free(Ty type) {
        List<Ty.Var> found = new ArrayList<>();
        mentions(type, variable -> !found.contains(variable) && !found.add(variable));
        return found;
    }

    /** Replaces the free variables that have an image. It renames nothing: see {@link #captures}. */
    static Ty substitute(Ty type, Function<Ty.Var, @Nullable Ty> images) {
        if (type instanceof Ty.Var variable) {
            Ty image = images.apply(variable);
            return image == null ? variable : image;
        }
        Function<Ty.Var, @Nullable Ty> inside = type instanceof Ty.Forall forall
                ? variable -> forall.quantifier().binds(variable) ? null : images.apply(variable)
                : images;
        return map(type, part -> substitute(part, inside));
    }

    /** Whether a quantifier inside {@code outer} binds a variable that is free in one of the types. */
    static boolean captures(Ty.Forall outer, List<Ty> types) {
        Ty all = new Ty.Con("", types);
        return contains(
                outer,
                part -> part != outer && part instanceof Ty.Forall inner && mentions(all, inner.quantifier()::binds));
    }

    /** Box erasure (Definition B.1). */
    static Ty erase(Ty type, Name brand) {
        return type instanceof Ty.Box box && box.brand().equals(brand)
                ? erase(box.type(), brand)
                : map(type, part -> erase(part, brand));
    }

    /** Equality up to the names of bound variables. */
    static boolean equal(Ty left, Ty right) {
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
