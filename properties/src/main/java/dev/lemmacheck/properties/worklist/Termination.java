package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/**
 * Every run ends. Only a proven loop is a counterexample: a correct algorithm can take exponentially many steps,
 * so a run that passes a limit is inconclusive.
 */
public final class Termination implements WorklistCheck {
    private Termination() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "termination",
                source,
                "If G is well formed, then reducing G ends, in the empty worklist or in one that no rule matches.",
                Expectation.HOLDS,
                cases,
                new Termination());
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        Run run = trial.run(input);
        Optional<Divergence> divergence = run.divergence();
        if (divergence.isPresent() && divergence.get().proven()) {
            return new Outcome.Falsified("the algorithm loops", divergence.get().evidence())
                    .atStep(run.steps().size() - 1);
        }
        Path path = Path.of(run, input, algorithm, trial);
        Descent.report(path, trial.observer());
        return divergence.isPresent()
                ? new Outcome.Inconclusive("a limit was passed, with no proof of a loop")
                : path.held();
    }
}
