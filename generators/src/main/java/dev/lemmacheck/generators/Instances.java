package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.jspecify.annotations.Nullable;

/** Finds what a quantifier may be instantiated with. Null says that nothing was found, not that there is nothing. */
final class Instances {
    private Instances() {}

    /** A monotype below the bound. A slip breaks one of those two conditions. */
    static @Nullable Type of(Maker maker, Worklist context, Type bound) {
        if (maker.slips(6)) {
            return polytypeBelow(maker, context, bound);
        }
        if (bound != TOP && maker.slips(10)) {
            return anyMonotype(maker, context);
        }
        return monotype(maker, context, bound, false);
    }

    private static Type polytypeBelow(Maker maker, Worklist context, Type bound) {
        for (int tries = 0; tries < 3; tries++) {
            Type type = bound == TOP ? maker.type(context, maker.upTo(3)) : maker.subtype(context, bound);
            if (!maker.profile().isMonotype(context, type)) {
                return type;
            }
        }
        return bound == TOP ? maker.quantified(context, 3) : bound;
    }

    private static Type anyMonotype(Maker maker, Worklist context) {
        return maker.monotype(context, maker.dice().oneIn(4) ? 3 : 1);
    }

    /** A monotype above the type, or below it. */
    static @Nullable Type monotype(Maker maker, Worklist context, Type type, boolean up) {
        if (type instanceof Type.Extreme) {
            return type == (up ? BOT : TOP) ? anyMonotype(maker, context) : null;
        }
        if (!up && maker.has(BOUNDS) && maker.dice().oneIn(2)) {
            Type variable = variableBelow(maker, context, type);
            if (variable != null && maker.profile().isMonotype(context, variable)) {
                return variable;
            }
        }
        if (type instanceof Type.Arrow arrow) {
            Type from = monotype(maker, context, arrow.from(), !up);
            Type to = from == null ? null : monotype(maker, context, arrow.to(), up);
            return from == null || to == null ? null : new Type.Arrow(from, to);
        }
        if (maker.profile().isMonotype(context, type)) {
            return type;
        }
        if (up && type instanceof Type.Forall forall) {
            Type instance = of(maker, context, forall.bound());
            return instance == null ? null : monotype(maker, context, forall.open(instance), true);
        }
        return up && type instanceof Type.Var variable
                ? monotype(maker, context, Scopes.bound(context, variable), true)
                : null;
    }

    /** A variable that is below the type by way of its bound. */
    static @Nullable Type variableBelow(Maker maker, Worklist context, Type type) {
        return Scopes.variable(Scopes.pick(maker.dice(), context, entry -> {
            Type bound = Scopes.bound(entry);
            return bound != TOP && evidentlyBelow(context, bound, type);
        }));
    }

    /** The part of subtyping that needs no instantiation. */
    static boolean evidentlyBelow(Worklist context, Type left, Type right) {
        if (right == TOP || left == BOT) {
            return true;
        }
        if (left instanceof Type.Arrow a) {
            return right instanceof Type.Arrow b
                    && evidentlyBelow(context, a.to(), b.to())
                    && evidentlyBelow(context, b.from(), a.from());
        }
        return Abstraction.same(left, right)
                || (left instanceof Type.Var variable
                        && evidentlyBelow(context, Scopes.bound(context, variable), right));
    }

    /** Types differ and yet are equivalent only where one has {@code Bot} and the other a variable below it. */
    static Type equivalent(Maker maker, Worklist context, Type type) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(equivalent(maker, context, arrow.from()), equivalent(maker, context, arrow.to()));
        }
        if (type instanceof Type.Forall forall && maker.has(BOUNDS)) {
            return new Type.Forall(forall.variable(), equivalent(maker, context, forall.bound()), forall.body());
        }
        if (maker.has(TOP_AND_BOT) && evidentlyBelow(context, type, BOT)) {
            Type variable = maker.dice().oneIn(2) ? null : variableBelow(maker, context, BOT);
            return variable == null ? BOT : variable;
        }
        return type;
    }

    /** A type that is likely to be strictly above or strictly below the given one. */
    static Type neighbour(Maker maker, Worklist context, Type type) {
        boolean up = type == BOT || (type != TOP && maker.dice().oneIn(2));
        return up ? maker.properSupertype(context, type) : maker.properSubtype(context, type);
    }

    /** The rules of matching. */
    static Type.@Nullable Arrow match(Maker maker, Worklist context, Type type) {
        if (type instanceof Type.Arrow arrow) {
            return arrow;
        }
        if (type instanceof Type.Forall forall) {
            Type instance = forall.bound() == TOP && forall.body() instanceof Type.Var
                    ? maker.monotype(context, 3)
                    : of(maker, context, forall.bound());
            return instance == null ? null : match(maker, context, forall.open(instance));
        }
        if (type instanceof Type.Var variable) {
            return match(maker, context, Scopes.bound(context, variable));
        }
        return type == BOT ? new Type.Arrow(TOP, BOT) : null;
    }

    /** The rules of type application. */
    static Claim.@Nullable TypeApplies typeApplication(Maker maker, Worklist context, Type type) {
        Type head = type;
        while (head instanceof Type.Var variable) {
            head = Scopes.bound(context, variable);
        }
        if (!maker.has(TYPE_APPLICATION) || !(head instanceof Type.Forall || head == BOT)) {
            return null;
        }
        Type bound = head instanceof Type.Forall forall ? forall.bound() : TOP;
        Type argument;
        if (bound == TOP) {
            argument = maker.type(context, maker.upTo(4));
        } else {
            argument = maker.slips(12) ? maker.properSupertype(context, bound) : maker.subtype(context, bound);
        }
        return new Claim.TypeApplies(type, argument, head instanceof Type.Forall forall ? forall.open(argument) : BOT);
    }
}
