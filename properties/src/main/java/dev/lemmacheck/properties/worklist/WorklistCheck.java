package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** A check that needs more of the algorithm than its runs. */
@API(status = API.Status.INTERNAL)
public interface WorklistCheck extends Check {
    Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial);

    @Override
    default Outcome test(Case subject, Trial trial) {
        return test(subject.first(), trial.algorithm(WorklistAlgorithm.class), trial);
    }
}
