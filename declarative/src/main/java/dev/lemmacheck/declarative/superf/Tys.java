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
        return anyPart(type, null, (part, around) -> test.test(part));
    }

    /** Whether a free variable passes the test. */
    static boolean mentions(Ty type, Predicate<Ty.Var> test) {
        return anyPart(
                type,
                null,
                (part, around) -> part instanceof Ty.Var variable && !isBound(variable, around) && test.test(variable));
    }

    /** Whether a free variable of one of the types passes the test. */
    static boolean anyMentions(List<Ty> types, Predicate<Ty.Var> test) {
        for (Ty type : types) {
            if (mentions(type, test)) {
                return true;
            }
        }
        return false;
    }

    /** The quantifiers around a part of a type, innermost first. */
    private record Around(Quantifier quantifier, @Nullable Around outer) {}

    private interface PartTest {
        boolean passes(Ty part, @Nullable Around around);
    }

    private static boolean isBound(Ty.Var variable, @Nullable Around around) {
        for (Around at = around; at != null; at = at.outer()) {
            if (at.quantifier().binds(variable)) {
                return true;
            }
        }
        return false;
    }

    /** Tests the type and then its parts, from the left, until one passes. */
    private static boolean anyPart(Ty type, @Nullable Around around, PartTest test) {
        if (test.passes(type, around)) {
            return true;
        }
        if (type instanceof Ty.Fun fun) {
            return anyPart(fun.from(), around, test) || anyPart(fun.to(), around, test);
        }
        if (type instanceof Ty.Con con) {
            for (int index = 0; index < con.arguments().size(); index++) {
                if (anyPart(con.arguments().get(index), around, test)) {
                    return true;
                }
            }
            return false;
        }
        if (type instanceof Ty.Forall forall) {
            Around inside = new Around(forall.quantifier(), around);
            List<Bound> bounds = forall.quantifier().bounds();
            for (int index = 0; index < bounds.size(); index++) {
                Bound bound = bounds.get(index);
                if (anyPart(bound.lower(), inside, test) || anyPart(bound.upper(), inside, test)) {
                    return true;
                }
            }
            return anyPart(forall.body(), inside, test);
        }
        return type instanceof Ty.Box box
                ? anyPart(box.type(), around, test)
                : type instanceof Ty.Unbox unbox && anyPart(unbox.type(), around, test);
    }

    /** The free variables, from the left. */
    static List<Ty.Var> free(Ty type) {
        List<Ty.Var> found = new ArrayList<>();
        mentions(type, variable -> {
            if (!found.contains(variable)) {
                found.add(variable);
            }
            return false;
        });
        return found;
    }

    /** Replaces the free variables that have an image. It renames nothing: see {@link #captures}. */
    static Ty substitute(Ty type, Function<Ty.Var, @Nullable Ty> images) {
        return new Replacement(images, null).apply(type);
    }

    private record Replacement(
            Function<Ty.Var, @Nullable Ty> images, @Nullable Around around) implements UnaryOperator<Ty> {
        @Override
        public Ty apply(Ty type) {
            if (type instanceof Ty.Var variable) {
                Ty image = images.apply(variable);
                return image == null || isBound(variable, around) ? variable : image;
            }
            return map(
                    type,
                    type instanceof Ty.Forall forall
                            ? new Replacement(images, new Around(forall.quantifier(), around))
                            : this);
        }
    }

    /** Whether a quantifier inside {@code outer} binds a variable that is free in one of the types. */
    static boolean captures(Ty.Forall outer, List<Ty> types) {
        List<Ty.Var> boundInside = new ArrayList<>();
        contains(outer, part -> {
            if (part != outer && part instanceof Ty.Forall inner) {
                boundInside.addAll(inner.quantifier().variables());
            }
            return false;
        });
        return !boundInside.isEmpty() && anyMentions(types, boundInside::contains);
    }

    /** Box erasure (Definition B.1). */
    static Ty erase(Ty type, Name brand) {
        return type instanceof Ty.Box box && box.brand().equals(brand)
                ? erase(box.type(), brand)
                : map(type, part -> erase(part, brand));
    }

    /** Equality up to the names of bound variables. */
    static boolean equal(Ty left, Ty right) {
        return AlphaEquality.holds(left, right);
    }
}
