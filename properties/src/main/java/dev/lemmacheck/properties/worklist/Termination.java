package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/**
 * Every run ends. Only a proven loop is a counterexample: a correct algorithm can take exponentially many steps,
 * so a run that passes a limit is inconclusive.
 */
@API(status = API.Status.INTERNAL)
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
        if (run.divergence().filter(Divergence::proven).isPresent()) {
            return Outcomes.notEnded(run);
        }
        RunPath path = RunPath.of(run, input, algorithm, trial);
        LoopGuidance.report(path, Size.in(trial.language()), trial.observer());
        return run.verdict() == Verdict.DIVERGE ? Outcomes.AT_LIMIT : path.held();
    }
}
