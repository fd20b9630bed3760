package dev.lemmacheck.properties.agreement;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** The verdict that a checker is held to: the declarative one. */
public final class Truth {
    private Truth() {}

    /** The algorithm only offers the search its solutions, to try first. */
    public static Answer of(Worklist judgment, Trial trial) {
        Witness hints = Witness.NONE;
        if (trial.calculus().algorithm().isPresent()) {
            Run run = trial.run(judgment);
            hints = run.verdict() == Verdict.ACCEPT ? trial.inAlgorithm(run::witness) : hints;
        }
        return trial.judge(judgment, hints);
    }

    static Optional<Type> inferred(Answer answer) {
        return answer instanceof Answer.Derivable derivable
                        && !derivable.derivations().isEmpty()
                        && derivable.derivations().get(0).claim() instanceof Claim.Infers infers
                ? Optional.of(infers.result())
                : Optional.empty();
    }
}
