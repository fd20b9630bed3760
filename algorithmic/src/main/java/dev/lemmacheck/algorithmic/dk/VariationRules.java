package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.dk.Goal.Check;
import dev.lemmacheck.algorithmic.dk.Goal.Infer;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** The rules of Section 8. */
final class VariationRules {
    static final Rule UNIT_I_EXVAR = Rule.of(
            "1I^a",
            "G[^a] |- () <= ^a -| G[^a = 1], and so for Int and Bool",
            Check.class,
            (goal, context) -> goal.term() instanceof Term.Literal literal
                            && goal.type() instanceof Type.Ex a
                            && context.isUnsolved(a)
                    ? plan().solve(a, literal.type())
                    : NO_MATCH);

    static final Rule ARROW_I_EXVAR = Rule.of(
            "->I^a",
            "G[^a2, ^a1, ^a = ^a1 -> ^a2], x : ^a1 |- e <= ^a2 -| D, x : ^a1, D'  ==>  G[^a] |- \\x. e <= ^a -| D",
            Check.class,
            (goal, context) -> {
                if (!(goal.term() instanceof Term.Lam lam
                        && goal.type() instanceof Type.Ex variable
                        && context.isUnsolved(variable))) {
                    return NO_MATCH;
                }
                Articulated a = Articulated.of(variable, context);
                return TypingRules.checkBody(a.start(), lam, a.from(), a.to());
            });

    static final Rule ARROW_I_GENERALISE = Rule.of(
            "->I=>'",
            "G, >^a, ^a, ^b, x : ^a |- e <= ^b -| D, >^a, D';  t = [D'](^a -> ^b);  ^as = unsolved(D')"
                    + "  ==>  G |- \\x. e => forall as. [as/^as]t -| D",
            Infer.class,
            (goal, context) -> {
                if (!(goal.term() instanceof Term.Lam lam)) {
                    return NO_MATCH;
                }
                FreshArrow arrow = FreshArrow.in(context);
                Declaration marker = new Declaration.Marker(arrow.from().name());
                return arrow.declaredAfter(plan().declare(marker))
                        .declare(new Declaration.Binding(lam.parameter(), arrow.from()))
                        .check(lam.body(), arrow.to())
                        .yields(arrow.type())
                        .then(type -> plan().yields(generalise(type, context.unsolvedAfter(marker), context))
                                .dropFrom(marker));
            });

    private VariationRules() {}

    private static Type generalise(Type type, List<Type.Ex> unsolved, OrderedContext context) {
        Type result = type;
        for (int i = unsolved.size() - 1; i >= 0; i--) {
            Type.Var variable = context.freshUniversal(unsolved.get(i).name().text());
            result = new Type.Forall(
                    variable.name(), Type.Extreme.TOP, Substitution.apply(result, unsolved.get(i), variable));
        }
        return result;
    }
}
