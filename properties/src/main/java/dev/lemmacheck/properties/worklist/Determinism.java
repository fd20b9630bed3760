package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.Reduction;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** All the rules that apply to a state agree. */
@API(status = API.Status.INTERNAL)
public final class Determinism implements WorklistCheck {
    private Determinism() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "determinism",
                source,
                "If G is well formed, G --> G1 and G --> G2, then G1 = G2 up to renaming.",
                Expectation.HOLDS,
                cases,
                new Determinism());
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        RunPath path = RunPath.of(trial.run(input), input, algorithm, trial);
        for (int step = 0; step < path.states().size(); step++) {
            Worklist state = path.states().get(step);
            List<Reduction> all =
                    trial.inAlgorithm(() -> algorithm.reductions(state)).orElse(List.of());
            for (Reduction other : all) {
                Reduction first = all.get(0);
                if (!first.rule().equals(other.rule()) && !Alpha.equal(first.result(), other.result())) {
                    return new Outcome.Falsified(
                                    "rules " + first.rule() + " and " + other.rule() + " disagree",
                                    "Both apply to one state, and their results differ beyond renaming.",
                                    first.result(),
                                    other.result())
                            .atStep(step);
                }
            }
        }
        return path.held();
    }
}
