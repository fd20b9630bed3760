package dev.lemmacheck.generators.fph;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** Cases in which the premises of FPH's lemmas about relations between types hold by construction. */
@API(status = API.Status.INTERNAL)
public final class RelationPremises {
    private RelationPremises() {}

    /** {@code A <: B} and {@code B <: C}, by System F instance or, half the time, by Damas-Milner's. */
    public static Cases instanceChains() {
        return FphCases.built("derivable", (dice, size) -> {
            FphTypes types = FphTypes.systemF(dice);
            boolean impredicative = dice.oneIn(2);
            Type last = types.type(List.of(), 3 + size / 3);
            Type middle = types.properGeneralisation(last, impredicative);
            return chain(types.properGeneralisation(middle, impredicative), middle, last);
        });
    }

    /** {@code a |- A <: B} and {@code a |- a <: C}, which stands for a substitution. */
    public static Cases substitutions() {
        return FphCases.built("derivable", (dice, size) -> {
            FphTypes types = FphTypes.systemF(dice);
            Type.Var variable = types.variable();
            List<Type> variables = List.of(variable);
            Worklist context = Worklist.EMPTY.push(new Declaration.TypeVar(variable.name(), Type.Extreme.TOP));
            Type instance = types.type(variables, 2 + size / 3);
            if (!Types.mentions(instance, variable)) {
                instance = dice.oneIn(4) ? variable : new Type.Arrow(variable, instance);
            }
            return Case.of(
                    context.push(new Judgment.Subtype(types.generalisation(instance), instance)),
                    context.push(new Judgment.Subtype(variable, types.guess(variables))));
        });
    }

    /** {@code A <: B} and {@code B <: C}, of boxy types: each step unboxes, and may first instantiate inside a box. */
    public static Cases unboxingChains() {
        return FphCases.built("derivable", (dice, size) -> {
            FphTypes types = FphTypes.systemF(dice);
            Type type = types.type(List.of(), 4 + size / 2);
            Type first = dice.oneIn(3) ? Boxes.box(types.generalisation(type)) : BoxyTypes.boxed(dice, type);
            Type middle = subsumed(dice, types, first);
            return chain(
                    BoxyTypes.written(first),
                    BoxyTypes.written(middle),
                    BoxyTypes.written(subsumed(dice, types, middle)));
        });
    }

    private static Type subsumed(Dice dice, FphTypes types, Type type) {
        Type next = type;
        if (Boxes.isBox(type) && Boxes.strip(type) instanceof Type.Forall) {
            next = Boxes.box(types.instantiated(List.of(), Boxes.strip(type)));
        }
        for (int tries = 0; tries < 4 && next.equals(type); tries++) {
            next = BoxyTypes.loosened(dice, next);
        }
        return dice.oneIn(4) ? BoxyTypes.loosened(dice, next) : next;
    }

    private static Case chain(Type first, Type middle, Type last) {
        return Case.of(
                Worklist.EMPTY.push(new Judgment.Subtype(first, middle)),
                Worklist.EMPTY.push(new Judgment.Subtype(middle, last)));
    }
}
