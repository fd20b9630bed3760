package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/** Decides the relations between types. Each method gives a checked derivation, or stops. */
record TypeRelations(FphChecker checker, Effort effort) {
    /** Protected unboxing. The two types tell which rule ends the derivation. */
    Derivation unboxing(Type from, Type to) {
        effort.spend(1);
        if (Alpha.equal(from, to)) {
            return checker.relate("refl", from, List.of(), List.of());
        }
        if (from instanceof Type.Forall one && to instanceof Type.Forall other) {
            Type.Var variable = effort.variable(one.variable().text());
            if (Boxes.hides(one.open(variable), variable)) {
                throw Stop.impossible();
            }
            return checker.relate(
                    "poly", from, List.of(variable), List.of(unboxing(one.open(variable), other.open(variable))));
        }
        if (Boxes.isBox(from) && Sort.TAU.has(to) && Boxes.content(from).equals(to)) {
            return checker.relate("tbox", from, List.of(), List.of());
        }
        Type shown = Boxes.pushed(from);
        if (Boxes.isBox(shown) || !Boxes.sameHead(shown, to)) {
            throw Stop.impossible();
        }
        List<Derivation> parts = new ArrayList<>();
        for (Type part : Boxes.children(shown)) {
            parts.add(unboxing(part, Boxes.children(to).get(parts.size())));
        }
        return checker.relate(Boxes.isBox(from) ? "conbox" : "cong", from, List.of(), parts);
    }

    Derivation boxyInstance(Type from, List<Type> arguments) {
        return checker.relate(arguments.isEmpty() ? "br" : "bi", from, arguments, List.of());
    }

    /** Boxy instantiation and then protected unboxing. */
    List<Derivation> subsumption(Type from, Type to) {
        boolean instantiates = Boxes.isBox(from) && !Alpha.equal(from, to);
        Derivation first =
                boxyInstance(from, instantiates ? arguments(Boxes.content(from), to, Sort.SIGMA) : List.of());
        return List.of(first, unboxing(FphChecker.typeIn(first), to));
    }

    /** By rule fsubs or shsubs. Boxes are discarded. */
    Derivation instance(String rule, Type general, Type specific) {
        List<Type> generalised = new ArrayList<>();
        Type body = new Holes(effort).opened(Boxes.strip(specific), effort::variable, generalised);
        List<Type> guesses = new ArrayList<>(
                arguments(Boxes.strip(general), body, checker.rule(rule).sort(Metavariable.ARGUMENT)));
        guesses.addAll(generalised);
        return checker.relate(rule, Boxes.strip(general), guesses, List.of());
    }

    /** What the leading quantifiers of {@code general} must be for it to become {@code wanted}. */
    private List<Type> arguments(Type general, Type wanted, Sort sort) {
        Holes holes = new Holes(effort);
        List<Type> arguments = new ArrayList<>();
        holes.equate(holes.opened(general, () -> holes.hole(0, sort), arguments), wanted);
        return arguments.stream().map(holes::finished).toList();
    }
}
