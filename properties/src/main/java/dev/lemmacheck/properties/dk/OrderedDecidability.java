package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.DkStep;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Theorems 7 to 9: every premise is below its conclusion, so every run ends. */
final class OrderedDecidability {
    private static final int HIGHEST_SCORE = 150;
    private static final int RISES_IN_A_LOOP = 50;

    private OrderedDecidability() {}

    static Outcome measure(Case subject, Trial trial) {
        DkRun run = OrderedCheck.run(trial, subject.first());
        List<DkStep> steps = RunLemmas.readable(run);
        List<Outcome.Falsified> rises = rises(steps, 1);
        if (!rises.isEmpty()) {
            return rises.get(0);
        }
        return steps.size() < run.steps().size() ? RunLemmas.TOO_LONG : OrderedCheck.heldBeyondAnAxiom(run);
    }

    /** A limit alone is no evidence, since a type can double at each application of a finite run. */
    static Outcome termination(Case subject, Trial trial) {
        DkRun run = OrderedCheck.run(trial, subject.first());
        trial.observer().scored(Math.min(run.steps().size(), HIGHEST_SCORE));
        if (run.verdict() != Verdict.DIVERGE) {
            return OrderedCheck.heldBeyondAnAxiom(run);
        }
        List<Outcome.Falsified> rises = rises(RunLemmas.readable(run), RISES_IN_A_LOOP);
        if (rises.size() < RISES_IN_A_LOOP) {
            return Outcomes.AT_LIMIT;
        }
        return new Outcome.Falsified(
                "it reaches a limit while the measure does not fall",
                run.divergence().orElseThrow().evidence() + " On the way, at least " + RISES_IN_A_LOOP
                        + " premises were no smaller than their conclusions.",
                List.of(),
                rises.get(0).step());
    }

    /** The first few premises that are not below their conclusions. */
    private static List<Outcome.Falsified> rises(List<DkStep> steps, int wanted) {
        List<Rank> measures = new ArrayList<>();
        List<Outcome.Falsified> rises = new ArrayList<>();
        for (int i = 0; i < steps.size() && rises.size() < wanted; i++) {
            Rank premise = steps.get(i).rank();
            measures.add(premise);
            OptionalInt below = steps.get(i).conclusion();
            if (below.isPresent() && premise.compareTo(measures.get(below.getAsInt())) >= 0) {
                rises.add(new Outcome.Falsified(
                                "a premise of " + steps.get(below.getAsInt()).rule() + " is no smaller",
                                "The conclusion measures " + measures.get(below.getAsInt()) + ", and the premise "
                                        + premise + ".")
                        .atStep(below.getAsInt()));
            }
        }
        return rises;
    }
}
