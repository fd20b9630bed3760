package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** However a worklist is reduced, it comes to the same end. */
@API(status = API.Status.INTERNAL)
public final class Confluence implements WorklistCheck {
    private Confluence() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "confluence",
                source,
                "If G is well formed, G -->* G1 and G -->* G2, then G1 and G2 reduce to worklists that are equal up to renaming.",
                Expectation.HOLDS,
                cases,
                new Confluence());
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        RunPath path = RunPath.of(trial.run(input), input, algorithm, trial);
        if (!path.finished()) {
            return NormalForms.UNFINISHED;
        }
        NormalForms ends = trial.inAlgorithm(() -> NormalForms.of(algorithm, input));
        if (ends.found().size() > 1) {
            return new Outcome.Falsified(
                    "two reductions never meet",
                    "They end in different worklists, to which no rule applies.",
                    ends.stuck().stream().limit(2).toArray(Worklist[]::new));
        }
        return ends.complete() ? path.held() : NormalForms.UNFINISHED;
    }
}
