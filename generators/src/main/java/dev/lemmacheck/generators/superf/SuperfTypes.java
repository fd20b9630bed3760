package dev.lemmacheck.generators.superf;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.structure.QuantifierMoves;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** Random types, their neighbours, and fresh names. One for each case. */
final class SuperfTypes {
    private static final List<Type> BASES =
            List.of(Type.Base.INT, Type.Base.INT, Type.Base.BOOL, Type.Base.BOOL, Type.Base.UNIT);

    private final Dice dice;
    private final boolean firstClass;
    private int names;

    private SuperfTypes(Dice dice, boolean firstClass) {
        this.dice = dice;
        this.firstClass = firstClass;
    }

    /** Quantifiers may stand anywhere. */
    static SuperfTypes firstClass(Dice dice) {
        return new SuperfTypes(dice, true);
    }

    static SuperfTypes damasMilner(Dice dice) {
        return new SuperfTypes(dice, false);
    }

    boolean isFirstClass() {
        return firstClass;
    }

    Name name(String text) {
        return new Name(text, ++names);
    }

    Type base() {
        return dice.pick(BASES);
    }

    /** A type whose leaves are base types or are among {@code variables}. */
    Type type(int size, List<Type> variables) {
        if (size <= 1) {
            if (firstClass && dice.oneIn(25)) {
                return dice.oneIn(4) ? Type.Extreme.BOT : Type.Extreme.TOP;
            }
            return variables.isEmpty() || dice.oneIn(4) ? base() : dice.pick(variables);
        }
        int left = 1 + dice.below(Math.max(1, size - 2));
        return switch (dice.below(firstClass ? 14 : 8)) {
            case 0 -> new Type.Con(Type.Con.LIST, List.of(type(size - 1, variables)));
            case 1, 2 -> new Type.Con(Type.Con.PAIR, List.of(type(left, variables), type(size - 1 - left, variables)));
            case 8 -> new Type.Con("Ref", List.of(type(size - 1, variables)));
            case 9, 10, 11 -> dice.pick(Library.QUANTIFIED);
            case 12, 13 -> quantified(size, variables);
            default -> new Type.Arrow(type(left, variables), type(size - 1 - left, variables));
        };
    }

    /** Its variable is the type of a parameter, so that it has inhabitants. */
    Type quantified(int size, List<Type> variables) {
        Type.Var variable = new Type.Var(name("a"));
        List<Type> more = Scope.plus(variables, variable);
        Type body = new Type.Arrow(variable, type(size - 2, more));
        if (dice.oneIn(3)) {
            body = new Type.Arrow(type(1 + dice.below(3), more), body);
        }
        return new Type.Forall(variable.name(), Type.Extreme.TOP, body);
    }

    Declaration.Binding fromLibrary() {
        return dice.pick(firstClass ? Library.ALL : Library.FIRST_ORDER);
    }

    /** The type with one part replaced, or one quantifier moved. */
    Type changed(Type type, List<Type> variables) {
        List<Type> moved = firstClass ? QuantifierMoves.of(type) : List.of();
        if (!moved.isEmpty() && dice.oneIn(4)) {
            return dice.pick(moved);
        }
        if (type instanceof Type.Arrow arrow && !dice.oneIn(4)) {
            return dice.oneIn(2)
                    ? new Type.Arrow(changed(arrow.from(), variables), arrow.to())
                    : new Type.Arrow(arrow.from(), changed(arrow.to(), variables));
        }
        if (type instanceof Type.Forall forall && !dice.oneIn(4)) {
            return dice.oneIn(2)
                    ? forall.open(base())
                    : new Type.Forall(forall.variable(), forall.bound(), changed(forall.body(), variables));
        }
        if (type instanceof Type.Con con && !dice.oneIn(4)) {
            List<Type> arguments = new ArrayList<>(con.arguments());
            int index = dice.below(arguments.size());
            arguments.set(index, changed(arguments.get(index), variables));
            return new Type.Con(con.name(), arguments);
        }
        return dice.oneIn(5) ? Type.Extreme.TOP : type(dice.oneIn(3) ? 3 : 1, variables);
    }
}
