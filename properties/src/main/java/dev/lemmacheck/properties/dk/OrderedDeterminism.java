package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.dk.AnyOrder;
import dev.lemmacheck.algorithmic.dk.DkAlgorithm;
import dev.lemmacheck.algorithmic.dk.DkRun;
import dev.lemmacheck.algorithmic.dk.DkStep;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import java.util.List;

/** Where rules overlap, a stated priority picks one, and picking it loses no derivation. */
final class OrderedDeterminism {
    private static final int SEARCH_BUDGET = 20_000;

    private OrderedDeterminism() {}

    static Outcome test(Case subject, Trial trial) {
        DkAlgorithm algorithm = OrderedCheck.algorithm(trial);
        DkRun run = OrderedCheck.run(trial, subject.first());
        List<DkStep> steps = RunLemmas.readable(run);
        boolean overlapped = false;
        for (int i = 0; i < steps.size(); i++) {
            String fired = steps.get(i).rule();
            for (String other : trial.inAlgorithm(steps.get(i)::applicable)) {
                if (!other.equals(fired) && !algorithm.prefers(fired, other)) {
                    return new Outcome.Falsified(
                                    fired + " and " + other + " both apply",
                                    "No priority says that " + fired + " goes before " + other + ".")
                            .atStep(i);
                }
                overlapped |= !other.equals(fired);
            }
        }
        if (steps.size() < run.steps().size()) {
            return RunLemmas.TOO_LONG;
        }
        if (run.verdict() == Verdict.DIVERGE) {
            return Outcomes.AT_LIMIT;
        }
        return overlapped && run.verdict() == Verdict.REJECT
                ? noOtherOrderAccepts(run, trial)
                : Outcomes.heldIf(overlapped, "no two rules apply at once");
    }

    private static Outcome noOtherOrderAccepts(DkRun run, Trial trial) {
        AnyOrder search = trial.inAlgorithm(() -> run.searchAnyOrder(SEARCH_BUDGET));
        if (search instanceof AnyOrder.Accepts other) {
            int step = 0;
            while (other.rules().get(step).equals(run.steps().get(step).rule())) {
                step++;
            }
            return new Outcome.Falsified(
                            "another order accepts more",
                            "It is rejected, and these rules derive it: " + String.join(", ", other.rules()) + ".")
                    .atStep(step);
        }
        return search == AnyOrder.Fails.EXHAUSTED
                ? Outcome.HELD
                : new Outcome.Inconclusive("too many orders to try them all");
    }
}
