package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.generators.structure.Scopes;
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
        return monotype(maker, context, bound, Direction.DOWN);
    }

    private static Type polytypeBelow(Maker maker, Worklist context, Type bound) {
        for (int tries = 0; tries < 3; tries++) {
            Type type = bound == TOP ? maker.type(context, maker.dice().upTo(3)) : maker.subtype(context, bound);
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
    static @Nullable Type monotype(Maker maker, Worklist context, Type type, Direction direction) {
        boolean up = direction == Direction.UP;
        if (type instanceof Type.Extreme) {
            return type == (up ? BOT : TOP) ? anyMonotype(maker, context) : null;
        }
        if (!up && maker.has(BOUNDS) && maker.dice().oneIn(2)) {
            Type variable = Subtypes.variableBelow(maker, context, type);
            if (variable != null && maker.profile().isMonotype(context, variable)) {
                return variable;
            }
        }
        if (type instanceof Type.Arrow arrow) {
            Type from = monotype(maker, context, arrow.from(), direction.reversed());
            Type to = from == null ? null : monotype(maker, context, arrow.to(), direction);
            return from == null || to == null ? null : new Type.Arrow(from, to);
        }
        if (maker.profile().isMonotype(context, type)) {
            return type;
        }
        if (up && type instanceof Type.Forall forall) {
            Type instance = of(maker, context, forall.bound());
            return instance == null ? null : monotype(maker, context, forall.open(instance), direction);
        }
        return up && type instanceof Type.Var variable
                ? monotype(maker, context, Scopes.bound(context, variable), direction)
                : null;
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
            argument = maker.type(context, maker.dice().upTo(4));
        } else {
            argument = maker.slips(12) ? maker.properSupertype(context, bound) : maker.subtype(context, bound);
        }
        return new Claim.TypeApplies(type, argument, head instanceof Type.Forall forall ? forall.open(argument) : BOT);
    }
}
