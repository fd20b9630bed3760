package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.Goal;
import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Reads {@code G |- ^a <: A} as {@code ^a :=< A}, {@code G |- A <: ^a} as {@code A =<: ^a}, and {@code ^a <: ^b} as both. */
final class Instantiations {
    private Instantiations() {}

    /** Tries each reading as it stands. */
    static Outcome each(Worklist input, BiFunction<Worklist, Goal.Instantiate, Outcome> check) {
        List<Outcome> outcomes = new ArrayList<>();
        if (!input.isEmpty() && input.last() instanceof Judgment.Subtype subtype) {
            OrderedContext context = OrderedContext.of(input);
            if (subtype.left() instanceof Type.Ex variable && context.isUnsolved(variable)) {
                outcomes.add(check.apply(input.rest(), new Goal.InstantiateL(variable, subtype.right())));
            }
            if (subtype.right() instanceof Type.Ex variable && context.isUnsolved(variable)) {
                outcomes.add(check.apply(input.rest(), new Goal.InstantiateR(subtype.left(), variable)));
            }
        }
        return Outcomes.all(outcomes);
    }

    /** Tries each reading with the context applied to its type, provided that the variable does not occur there. */
    static Outcome eachProper(Worklist input, BiFunction<Worklist, Goal.Instantiate, Outcome> check) {
        return each(input, (context, goal) -> {
            OrderedContext solutions = OrderedContext.of(context);
            Goal.Instantiate applied = (Goal.Instantiate) goal.map(solutions::apply, solutions::apply);
            return Types.mentions(applied.type(), applied.variable())
                    ? new Outcome.Vacuous("the variable occurs in the type")
                    : check.apply(context, applied);
        });
    }
}
