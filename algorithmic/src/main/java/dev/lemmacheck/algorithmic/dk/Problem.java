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
    /** The goal exactly as it stands. */
    static Problem of(Worklist context, Goal goal) {
        return of(context, new Action.Premise(goal, false, false));
    }

    /** The goal with the context applied to its types. */
    static Problem applied(Worklist context, Goal goal) {
        return of(context, new Action.Premise(goal, true, true));
    }

    private static Problem of(Worklist context, Action.Premise premise) {
        if (context.hasJudgment()) {
            throw new IllegalArgumentException("dk takes one judgment, at the end of its context");
        }
        return new Problem(context.push(premise.goal().judgment()), new Plan(List.of(premise)));
    }

    boolean synthesises() {
        return !input.isEmpty() && input.last() instanceof Judgment.Yielding;
    }
}
