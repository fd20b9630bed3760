package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.RuleLabel;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * One named rule. For example:
 *
 * <pre>{@code
 * Rule.of("+I1", "e <= A  ==>  Inl e <= Sum A B", Goal.Check.class, (goal, context) ->
 *         goal.term() instanceof Term.Con inl && inl.name().equals("Inl")
 *                         && goal.type() instanceof Type.Con sum && sum.name().equals("Sum")
 *                 ? Plan.plan().check(inl.arguments().get(0), sum.arguments().get(0))
 *                 : Plan.NO_MATCH);
 * }</pre>
 */
@API(status = STABLE)
public final class Rule {
    private final RuleLabel label;
    private final Class<? extends Goal> concludes;
    private final BiFunction<Goal, OrderedContext, Plan> body;

    private Rule(RuleLabel label, Class<? extends Goal> concludes, BiFunction<Goal, OrderedContext, Plan> body) {
        this.label = label;
        this.concludes = concludes;
        this.body = body;
    }

    /**
     * Makes a rule.
     *
     * @param text the rule on one line, for reports
     * @param concludes the judgment of its conclusion
     * @param body gives the plan for a goal, or {@link Plan#NO_MATCH}; it must depend on its arguments alone
     */
    public static <G extends Goal> Rule of(
            String name, String text, Class<G> concludes, BiFunction<G, OrderedContext, Plan> body) {
        return new Rule(
                new RuleLabel(name, text), concludes, (goal, context) -> body.apply(concludes.cast(goal), context));
    }

    /** The name that traces show, and by which a {@link DkAlgorithm} finds the rule. */
    public String name() {
        return label.name();
    }

    RuleLabel label() {
        return label;
    }

    Class<? extends Goal> concludes() {
        return concludes;
    }

    Plan plan(Goal goal, OrderedContext context) {
        return concludes.isInstance(goal) ? body.apply(goal, context) : Plan.NO_MATCH;
    }

    /** This rule's name and text, with another body. */
    <G extends Goal> Rule doing(Class<G> conclusion, BiFunction<G, OrderedContext, Plan> other) {
        return of(label.name(), label.text(), conclusion, other);
    }

    /** This rule, with its plan changed wherever its conclusion matches. */
    @SuppressWarnings("ReferenceEquality") // NO_MATCH is one object.
    Rule edited(UnaryOperator<Plan> edit) {
        return new Rule(label, concludes, body.andThen(plan -> plan == Plan.NO_MATCH ? plan : edit.apply(plan)));
    }
}
