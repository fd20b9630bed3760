package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.worklist.Reduction;
import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The states that one run passed through, as far as they are small enough to examine.
 *
 * @param states from the input on; {@code rules.get(i)} takes {@code states.get(i)} to the next
 * @param finished whether the last state is the one in which the run ended
 */
record RunPath(List<Worklist> states, List<String> rules, boolean finished) {

    private static final int MOST_STEPS = 600;
    private static final int LARGEST_TYPE = 2_000;

    /** Follows a run, and reports the shapes of its states. */
    static RunPath of(Run run, Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        List<? extends Step> steps = run.steps();
        List<Worklist> states = new ArrayList<>(List.of(input));
        List<String> rules = new ArrayList<>();
        for (int i = 0; i < Math.min(steps.size(), MOST_STEPS); i++) {
            Worklist before = states.get(i);
            Optional<Worklist> after = i + 1 < steps.size()
                    ? steps.get(i + 1).remaining()
                    : trial.inAlgorithm(() -> algorithm.reductions(before))
                            .flatMap(all -> all.stream().findFirst())
                            .map(Reduction::result);
            if (after.isEmpty() || !isSmall(after.get())) {
                break;
            }
            rules.add(steps.get(i).rule());
            states.add(after.get());
            trial.observer().reached(31 * shape(before) + rules.get(i).hashCode());
        }
        return new RunPath(states, rules, rules.size() == steps.size() && run.verdict() != Verdict.DIVERGE);
    }

    static boolean isSmall(Worklist state) {
        boolean[] large = {false};
        for (Worklist at = state; !at.isEmpty(); at = at.rest()) {
            Parts.forEachType(at.last(), type -> large[0] |= Size.exceeds(type, LARGEST_TYPE));
        }
        return !large[0];
    }

    /** How many judgments, existential variables and subtype variables there are, each on a scale of doublings. */
    private static int shape(Worklist state) {
        int existentials = 0;
        int subtypeVariables = 0;
        for (Worklist at = state; !at.isEmpty(); at = at.rest()) {
            existentials += at.last() instanceof Declaration.ExVar ? 1 : 0;
            subtypeVariables += at.last() instanceof Declaration.SubVar ? 1 : 0;
        }
        return 1024 * doublings(Work.pending(state)) + 32 * doublings(existentials) + doublings(subtypeVariables);
    }

    private static int doublings(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count);
    }

    /** Held, unless the run did too little to say anything. */
    Outcome held() {
        int onJudgments = 0;
        for (int i = 0; i < rules.size(); i++) {
            onJudgments += states.get(i).last() instanceof Judgment ? 1 : 0;
        }
        return Outcomes.heldIf(onJudgments >= 2, "fewer than two steps on judgments");
    }

    /** The first state after {@code step} with fewer than {@code pending} judgments, or -1. */
    int firstWithFewer(int pending, int step) {
        for (int later = step + 1; later < states.size(); later++) {
            if (Work.pending(states.get(later)) < pending) {
                return later;
            }
        }
        return -1;
    }
}
