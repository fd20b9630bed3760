package dev.lemmacheck.declarative.fph;

import static dev.lemmacheck.declarative.fph.FphChecker.typeIn;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rules of Figure 2 that keep the term: inst, gen and subs. Each is left out where it would do nothing. */
record Retyping(FphChecker checker, Effort effort) {
    TypeRelations relations() {
        return new TypeRelations(checker, effort);
    }

    /** The guess for rule inst that stands for a System F type. */
    Type instance(Type argument) {
        effort.spend(argument, 1);
        return checker.sort(Metavariable.INSTANCE).hasBoxes() ? Boxes.box(argument) : argument;
    }

    /** System F's instantiation: by rule inst outside a box, and by rule bi inside one. */
    Derivation instantiate(Derivation premise, List<Type> arguments) {
        if (arguments.isEmpty()) {
            return premise;
        }
        Type type = typeIn(premise);
        int count = Boxes.quantifiers(Boxes.isBox(type) ? Boxes.content(type) : type);
        if (count == 0 || count > arguments.size()) {
            throw Stop.refused("a type has another number of quantifiers than it is given arguments");
        }
        effort.spend(type, count);
        List<Type> taken = arguments.subList(0, count);
        Derivation next = Boxes.isBox(type)
                ? subsume(premise, taken, UnaryOperator.identity())
                : checker.retype("inst", taken.stream().map(this::instance).toList(), premise);
        return instantiate(next, arguments.subList(count, arguments.size()));
    }

    Derivation generalise(Derivation premise, List<? extends Type> variables) {
        return variables.isEmpty() ? premise : checker.retype("gen", variables, premise);
    }

    /** Rule subs: boxy instantiation with these arguments, then unboxing to the shape. */
    Derivation subsume(Derivation premise, List<Type> arguments, UnaryOperator<Type> shape) {
        Type type = typeIn(premise);
        if (arguments.isEmpty() && Alpha.equal(type, shape.apply(type))) {
            return premise;
        }
        Derivation first = relations().boxyInstance(type, arguments);
        return checker.retype(
                "subs", List.of(), premise, first, relations().unboxing(typeIn(first), shape.apply(typeIn(first))));
    }

    Derivation unbox(Derivation premise, UnaryOperator<Type> shape) {
        return subsume(premise, List.of(), shape);
    }
}
