package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.LimitPassed;
import dev.lemmacheck.algorithmic.dk.DkAlgorithm;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.Goal;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;

/** A check that looks inside an algorithm over ordered contexts, where applying a context can pass a limit. */
record OrderedCheck(Check inner) implements Check {

    @Override
    public Outcome test(Case subject, Trial trial) {
        try {
            return inner.test(subject, trial);
        } catch (LimitPassed tooLarge) {
            return Outcomes.AT_LIMIT;
        }
    }

    /** Leaves out a second part that has shrunk to nothing. */
    @Override
    public Case presented(Case shrunk) {
        boolean idle =
                shrunk.judgments().size() == 2 && shrunk.judgments().get(1).isEmpty();
        return Check.super.presented(idle ? Case.of(shrunk.first()) : shrunk);
    }

    static DkAlgorithm algorithm(Trial trial) {
        return trial.algorithm(DkAlgorithm.class);
    }

    static DkRun run(Trial trial, Worklist input) {
        return trial.run(input, DkRun.class);
    }

    /** Runs on a goal as it stands, and reports as {@link Trial#run} does. */
    static DkRun derive(Trial trial, Worklist context, Goal goal) {
        DkAlgorithm algorithm = algorithm(trial);
        return trial.observed(() -> algorithm.derive(context, goal));
    }

    static boolean endsInJudgment(Worklist part) {
        return !part.isEmpty() && part.last() instanceof Judgment;
    }

    static Outcome heldBeyondAnAxiom(DkRun run) {
        return Outcomes.heldIf(run.steps().size() > 1, "one rule settles it");
    }
}
