package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Each of the paper's rules brings the termination measure down. */
@API(status = API.Status.INTERNAL)
public final class MeasureDecreases implements WorklistCheck {
    private final Map<String, Decrease> exceptions;

    private MeasureDecreases(Map<String, Decrease> exceptions) {
        this.exceptions = Map.copyOf(exceptions);
    }

    /** The property, given by name the rules that need not decrease the measure at once. */
    public static Property property(String source, String statement, Map<String, Decrease> exceptions, Cases cases) {
        return new Property("measure", source, statement, Expectation.HOLDS, cases, new MeasureDecreases(exceptions));
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        RunPath path = RunPath.of(trial.run(input), input, algorithm, trial);
        List<Rank> ranks = new ArrayList<>();
        for (Worklist state : path.states()) {
            Optional<Rank> rank = algorithm.rank(state);
            if (rank.isEmpty()) {
                return new Outcome.Inconclusive("a state is too large to measure, or ill formed");
            }
            ranks.add(rank.get());
        }
        int rises = 0;
        for (int step = 0; step < path.rules().size(); step++) {
            String rule = path.rules().get(step);
            rises += ranks.get(step + 1).isBelow(ranks.get(step)) ? 0 : 1;
            int due = exceptions.getOrDefault(rule, Decrease.AT_ONCE).due(path, step);
            if (due != Decrease.NEVER && !ranks.get(due).isBelow(ranks.get(step)) && algorithm.lists(rule)) {
                String when = due == step + 1 ? "after it" : (due - step) + " steps later";
                return new Outcome.Falsified(
                                "rule " + rule + " does not decrease the measure",
                                "It is " + ranks.get(step) + " before the step, and " + ranks.get(due) + " " + when
                                        + "." + noteOnNames(algorithm))
                        .atStep(step);
            }
        }
        trial.observer().scored(rises);
        return path.held();
    }

    /** A variant that gives an excepted rule a new name loses the exception, and should be told so. */
    private String noteOnNames(WorklistAlgorithm algorithm) {
        List<String> absent = exceptions.keySet().stream()
                .filter(rule -> !algorithm.lists(rule))
                .sorted()
                .toList();
        return absent.isEmpty()
                ? ""
                : " The statement's exceptions go by name, and this algorithm has no rule "
                        + String.join(" or ", absent) + ": a rule that takes the place of one must keep its name.";
    }
}
