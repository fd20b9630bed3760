package dev.lemmacheck.algorithmic.worklist;

import static dev.lemmacheck.algorithmic.worklist.Rules.subtyping;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.typeConstructor;
import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** Rules for forms that the papers leave out. */
@API(status = STABLE)
public final class Extensions {
    private Extensions() {}

    /** The rules for {@code let}, lists and pairs. A {@code let} is checked against the types that pass {@code test}. */
    @API(status = INTERNAL)
    public static List<Rule<?, ?>> all(Rule.Test<Term.Let, Type> test) {
        List<Rule<?, ?>> all = new ArrayList<>(LetAndPairRules.all(test));
        all.addAll(covariant(Type.Con.LIST, 1));
        all.addAll(covariant(Type.Con.PAIR, 2));
        return all;
    }

    /**
     * Subtyping for a type constructor that is covariant in every argument. {@code NAME-subtype} compares the
     * arguments; {@code NAME-split-left} and {@code NAME-split-right} give an existential variable its form.
     *
     * @param arity as the language declares it
     */
    public static List<Rule<?, ?>> covariant(String name, int arity) {
        Shape<Type.Con> shape = typeConstructor(name);
        String type = spelt(name, "A", arity);
        String fresh = spelt(name, "^", arity);
        String solution = "[" + fresh + "/^a]";
        Rule<Type.Con, Type.Con> compare =
                subtyping(name + "-subtype", type + " <: " + spelt(name, "B", arity), shape, shape);
        Rule<Type.Ex, Type.Con> left = subtyping(name + "-split-left", "^a <: " + type, EXISTENTIAL, shape)
                .when("^a not in " + type, (a, b, g) -> !g.occurs(a, b))
                .subtype(fresh + " <: " + type, (a, b, g) -> new Subtype(a, b))
                .solve(solution, (a, b, g) -> a, (a, b, g) -> built(name, arity, g::existential));
        Rule<Type.Con, Type.Ex> right = subtyping(name + "-split-right", type + " <: ^a", shape, EXISTENTIAL)
                .when("^a not in " + type, (b, a, g) -> !g.occurs(a, b))
                .subtype(type + " <: " + fresh, (b, a, g) -> new Subtype(b, a))
                .solve(solution, (b, a, g) -> a, (b, a, g) -> built(name, arity, g::existential));
        for (int i = 1; i <= arity; i++) {
            int last = arity - i;
            compare = compare.subtype(
                    "A" + (last + 1) + " <: B" + (last + 1),
                    (a, b, g) ->
                            new Subtype(a.arguments().get(last), b.arguments().get(last)));
            left = left.insertExistential("^" + i, i - 1);
            right = right.insertExistential("^" + i, i - 1);
        }
        return List.of(compare, left.overriding(), right.overriding());
    }

    private static Type built(String name, int arity, IntFunction<Type> argument) {
        List<Type> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            arguments.add(argument.apply(i));
        }
        return new Type.Con(name, arguments);
    }

    private static String spelt(String name, String letter, int arity) {
        StringBuilder text = new StringBuilder(name);
        for (int i = 1; i <= arity; i++) {
            text.append(' ').append(letter).append(i);
        }
        return text.toString();
    }
}
