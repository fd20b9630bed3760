package example.sums;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;
import static example.sums.SumSyntax.left;
import static example.sums.SumSyntax.right;
import static example.sums.SumSyntax.sum;

import dev.lemmacheck.algorithmic.dk.DkAlgorithm;
import dev.lemmacheck.algorithmic.dk.DkAlgorithms;
import dev.lemmacheck.algorithmic.dk.Goal;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.algorithmic.dk.Plan;
import dev.lemmacheck.algorithmic.dk.Rule;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.function.BiFunction;

/** The algorithmic rules, as first drafted and as fixed. */
final class SumAlgorithm {
    private static final Rule INL = checking(
            "Inl",
            "e <= A  ==>  Inl e <= Sum A B",
            (e, type, context) -> asSum(type, context, (start, sum) -> start.check(e.get(0), left(sum))));

    private static final Rule INR = checking(
            "Inr",
            "e <= B  ==>  Inr e <= Sum A B",
            (e, type, context) -> asSum(type, context, (start, sum) -> start.check(e.get(0), right(sum))));

    /** Wrong: the second branch does not see what the first has solved. */
    private static final Rule DRAFT_CASE = checking(
            "Case",
            "e => Sum A B;  f <= [Th](A -> C);  g <= B -> C  ==>  Case e f g <= C",
            (e, c, context) -> plan().infer(e.get(0))
                    .then(type -> asSum(
                            type,
                            context,
                            (start, sum) -> start.check(e.get(1), new Type.Arrow(left(sum), c))
                                    .applied()
                                    .check(e.get(2), new Type.Arrow(right(sum), c)))));

    private static final Rule CASE = checking(
            "Case",
            "e => Sum A B;  f <= [Th](A -> C);  g <= [Th](B -> C)  ==>  Case e f g <= C",
            (e, c, context) -> plan().infer(e.get(0))
                    .then(type -> asSum(
                            type,
                            context,
                            (start, sum) -> start.check(e.get(1), new Type.Arrow(left(sum), c))
                                    .applied()
                                    .check(e.get(2), new Type.Arrow(right(sum), c))
                                    .applied())));

    static final DkAlgorithm DRAFT =
            DkAlgorithms.dk().withCovariant("Sum").adding(INL).adding(INR).adding(DRAFT_CASE);

    static final DkAlgorithm FIXED = DRAFT.replacing("Case", CASE);

    private SumAlgorithm() {}

    private interface Body {
        Plan of(List<Term> arguments, Type expected, OrderedContext context);
    }

    /** The rule that checks one term constructor, named after it. */
    private static Rule checking(String constructor, String text, Body body) {
        return Rule.of(
                constructor,
                text,
                Goal.Check.class,
                (goal, context) ->
                        goal.term() instanceof Term.Con con && con.name().equals(constructor)
                                ? body.of(con.arguments(), goal.type(), context)
                                : NO_MATCH);
    }

    /** Goes on with the type as a sum. An unsolved {@code ^a} is first solved to {@code Sum ^a1 ^a2}. */
    private static Plan asSum(Type type, OrderedContext context, BiFunction<Plan, Type.Con, Plan> rest) {
        if (type instanceof Type.Ex a && context.isUnsolved(a)) {
            Type.Ex left = context.freshExistential("l");
            Type.Ex right = context.freshExistential("r");
            return rest.apply(plan().articulate(a, sum(left, right), List.of(left, right)), sum(left, right));
        }
        return type instanceof Type.Con con && con.name().equals("Sum") ? rest.apply(plan(), con) : NO_MATCH;
    }
}
