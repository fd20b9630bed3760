package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.dk.DkAlgorithm;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.Goal;
import dev.lemmacheck.algorithmic.dk.LimitPassed;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;

/** A check that looks inside an algorithm over ordered contexts, where applying a context can pass a limit. */
record OrderedCheck(Check inner) implements Check {
    static final Outcome AT_LIMIT = new Outcome.Inconclusive("the algorithm reached a limit");
    static final Outcome NOT_ACCEPTED = new Outcome.Vacuous("the algorithm does not accept");
    static final Outcome MISSHAPEN = new Outcome.Vacuous("the case has another shape");

    @Override
    public Outcome test(Case subject, Trial trial) {
        try {
            return subject.judgments().isEmpty() ? MISSHAPEN : inner.test(subject, trial);
        } catch (LimitPassed tooLarge) {
            return AT_LIMIT;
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
        if (trial.algorithm() instanceof DkAlgorithm algorithm) {
            return algorithm;
        }
        throw new IllegalStateException("the lemmas of dk's algorithm need a DkAlgorithm, and "
                + trial.language().name() + " has another kind");
    }

    static DkRun run(Trial trial, Worklist input) {
        algorithm(trial);
        return (DkRun) trial.run(input);
    }

    /** Runs on a goal as it stands, and reports as {@link Trial#run} does. */
    static DkRun derive(Trial trial, Worklist context, Goal goal) {
        DkAlgorithm algorithm = algorithm(trial);
        DkRun run = trial.inAlgorithm(() -> algorithm.derive(context, goal));
        for (Step step : run.steps()) {
            trial.observer().fired(step.rule());
        }
        trial.observer().judged(run.verdict() == Verdict.ACCEPT);
        return run;
    }

    static boolean endsInJudgment(Worklist part) {
        return !part.isEmpty() && part.last() instanceof Judgment;
    }

    /** The conclusion held, which counts only if there was something to show. */
    static Outcome heldIf(boolean interesting, String otherwise) {
        return interesting ? Outcome.HELD : new Outcome.Vacuous(otherwise);
    }

    static Outcome heldBeyondAnAxiom(DkRun run) {
        return heldIf(run.steps().size() > 1, "one rule settles it");
    }
}
