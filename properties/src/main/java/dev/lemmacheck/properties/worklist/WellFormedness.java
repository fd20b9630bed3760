package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;

/** Every step keeps the worklist well formed. */
@API(status = API.Status.INTERNAL)
public final class WellFormedness implements WorklistCheck {
    private WellFormedness() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "well-formedness",
                source,
                "If G is well formed and G --> G', then G' is well formed.",
                Expectation.HOLDS,
                cases,
                new WellFormedness());
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        RunPath path = RunPath.of(trial.run(input), input, algorithm, trial);
        for (int step = 0; step < path.rules().size(); step++) {
            Optional<String> fault = WellFormed.fault(path.states().get(step + 1), trial.language());
            if (fault.isPresent()) {
                return new Outcome.Falsified(
                                "rule " + path.rules().get(step) + " leaves an ill-formed worklist",
                                "After the step: " + fault.get() + ".")
                        .atStep(step);
            }
        }
        return path.held();
    }
}
