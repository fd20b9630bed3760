package dev.lemmacheck.generators.fph;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Random System F types in which every quantifier is used, and their neighbours. One for each case. */
final class FphTypes {
    private static final List<Type> BASES = List.of(Type.Base.INT, Type.Base.INT, Type.Base.BOOL, Type.Base.UNIT);
    private static final List<String> LETTERS = List.of("a", "b", "c", "d");

    private final Dice dice;
    private final boolean rich;
    private int names;

    private FphTypes(Dice dice, boolean rich) {
        this.dice = dice;
        this.rich = rich;
    }

    static FphTypes systemF(Dice dice) {
        return new FphTypes(dice, true);
    }

    /** No quantifier stands under a constructor or instantiates a variable. */
    static FphTypes damasMilner(Dice dice) {
        return new FphTypes(dice, false);
    }

    Name name(String text) {
        return new Name(text, ++names);
    }

    Type.Var variable() {
        return new Type.Var(name(LETTERS.get(names % LETTERS.size())));
    }

    /** A type of about this size over some variables. */
    Type type(List<Type> variables, int size) {
        return type(variables, size, rich);
    }

    Type monotype(List<Type> variables, int size) {
        return type(variables, size, false);
    }

    private Type type(List<Type> variables, int size, boolean quantifiers) {
        if (quantifiers && size > 1 && dice.oneIn(3)) {
            return polytype(variables, size);
        }
        if (size <= 1) {
            return dice.pick(variables.isEmpty() || dice.oneIn(3) ? BASES : variables);
        }
        int kind = dice.below(12);
        if (kind < 4 || size == 2) {
            return list(type(variables, size - 1, quantifiers));
        }
        int left = 1 + dice.below(size - 2);
        Type first = type(variables, left, quantifiers);
        Type second = type(variables, size - 1 - left, quantifiers);
        return kind < 10
                ? new Type.Arrow(first, second)
                : new Type.Con(kind == 10 ? Type.Con.PAIR : "ST", List.of(first, second));
    }

    /** A type that starts with a quantifier. */
    Type polytype(List<Type> variables, int size) {
        Type.Var bound = variable();
        List<Type> inner = new ArrayList<>(variables);
        inner.add(bound);
        inner.add(bound);
        Type body = dice.oneIn(3) ? bound : type(inner, size - 1);
        boolean padded = body.equals(bound) ? !dice.oneIn(4) : !Types.mentions(body, bound);
        return Polytypes.forall(List.of(bound), padded ? new Type.Arrow(bound, body) : body);
    }

    /** What a quantifier might be instantiated with: a polytype as often as not. */
    Type guess(List<Type> variables) {
        return rich && dice.oneIn(2) ? polytype(variables, 1 + dice.below(4)) : type(variables, 1 + dice.below(3));
    }

    static Type list(Type element) {
        return new Type.Con(Type.Con.LIST, List.of(element));
    }

    /** The body of a type, with new variables for its leading quantifiers. They are added to {@code opened}. */
    Type opened(Type type, List<? super Type.Var> opened) {
        Type body = type;
        while (body instanceof Type.Forall forall) {
            Type.Var variable = variable();
            opened.add(variable);
            body = forall.open(variable);
        }
        return body;
    }

    /** A System F instance of the type. */
    Type instance(List<Type> variables, Type type) {
        List<Type.Var> generalised = dice.oneIn(2) ? List.of() : List.of(variable(), variable());
        List<Type> inner = new ArrayList<>(variables);
        inner.addAll(generalised);
        return Polytypes.forall(generalised, instantiated(inner, type));
    }

    /** The type with a guess for each leading quantifier. */
    Type instantiated(List<Type> variables, Type type) {
        List<Type.Var> quantified = new ArrayList<>();
        Type body = opened(type, quantified);
        for (Type.Var variable : quantified) {
            body = Substitution.apply(body, variable, guess(variables));
        }
        return body;
    }

    /** A Damas-Milner type that starts with a quantifier. */
    Type scheme(List<Type> variables, int size) {
        return generalisation(monotype(variables, size), false);
    }

    /** A type of which this one is a System F instance. */
    Type generalisation(Type type) {
        return generalisation(type, rich);
    }

    /** A type of which this one is an instance by monotypes alone, unless {@code impredicative}. */
    Type generalisation(Type type, boolean impredicative) {
        List<Type.Var> quantified = new ArrayList<>();
        Type body = opened(type, quantified);
        do {
            List<Type> parts = Polytypes.parts(body);
            if (!impredicative) {
                parts.removeIf(part -> !Polytypes.isMonotype(part));
            } else if (!Polytypes.isMonotype(body) && !dice.oneIn(4)) {
                parts.removeIf(Polytypes::isMonotype);
            }
            if (parts.size() > 1 && !dice.oneIn(8)) {
                parts.remove(body);
            }
            if (!parts.isEmpty()) {
                Type hidden = dice.pick(parts);
                Type.Var variable = variable();
                quantified.add(dice.below(quantified.size() + 1), variable);
                body = Polytypes.rewritten(body, part -> Alpha.equal(part, hidden) && !dice.oneIn(8) ? variable : part);
            }
        } while (dice.oneIn(3));
        return Polytypes.forall(quantified, body);
    }

    /** A generalisation that differs from the type, if a few tries find any. */
    Type properGeneralisation(Type type, boolean impredicative) {
        Type general = generalisation(type, impredicative);
        for (int tries = 0; tries < 4 && Alpha.equal(general, type); tries++) {
            general = generalisation(type, impredicative);
        }
        return general;
    }

    /** A monotype like this type, with a new variable, added to {@code hiding}, for each different polytype in it. */
    Type skeleton(Type type, List<Type> hiding) {
        Map<Type, Type> hidden = new HashMap<>();
        return Polytypes.rewritten(
                type,
                part -> part instanceof Type.Forall
                        ? hidden.computeIfAbsent(part, unused -> {
                            hiding.add(variable());
                            return hiding.get(hiding.size() - 1);
                        })
                        : part);
    }

    /** The type with one part changed: more general, more special, or unrelated. */
    Type slipped(List<Type> variables, Type type) {
        Type victim = dice.pick(Polytypes.parts(type));
        Type other = switch (dice.below(4)) {
            case 0 -> rich ? generalisation(victim) : guess(variables);
            case 1, 2 -> victim instanceof Type.Forall ? instance(variables, victim) : guess(variables);
            default -> monotype(variables, 1);
        };
        return Polytypes.rewritten(type, part -> part.equals(victim) ? other : part);
    }
}
