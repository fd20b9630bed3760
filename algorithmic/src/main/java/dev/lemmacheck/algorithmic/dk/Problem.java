package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/**
 * What a run starts from.
 *
 * @param input the context, and the judgment if there is one
 * @param start the plan whose one premise is that judgment
 */
record Problem(Worklist input, Plan start) {
    static Problem of(Worklist context, Goal goal, boolean applied) {
        if (context.entries().stream().anyMatch(Judgment.class::isInstance)) {
            throw new IllegalArgumentException("dk takes one judgment, at the end of its context");
        }
        return new Problem(
                context.push(goal.judgment()), new Plan(List.of(new Action.Premise(goal, applied, applied))));
    }

    boolean synthesises() {
        return !input.isEmpty() && input.last() instanceof Judgment.Yielding;
    }
}
