package dev.lemmacheck.properties.common;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import org.apiguardian.api.API;

/** What the algorithm accepts is derivable. */
@API(status = API.Status.STABLE)
public final class Soundness {
    private Soundness() {}

    /**
     * The property {@code soundness}, expected to hold, for a calculus that has both sides. It tries the first part of each case.
     *
     * @param source where the statement stands, such as {@code Theorem 1}
     */
    public static Property property(String source, Cases cases) {
        return new Property(
                "soundness",
                source,
                "If the algorithm accepts a well-formed G, then some monotypes for its existential variables make every judgment of G derivable.",
                Expectation.HOLDS,
                cases,
                Soundness::test);
    }

    private static Outcome test(Case subject, Trial trial) {
        if (!subject.first().hasJudgment()) {
            return Outcomes.NO_JUDGMENT;
        }
        Run run = trial.run(subject.first());
        if (run.verdict() != Verdict.ACCEPT) {
            return Outcomes.notAccepted(run);
        }
        Answer answer = trial.judge(subject.first(), trial.inAlgorithm(run::witness));
        if (answer instanceof Answer.Unknown) {
            return Outcomes.UNDECIDED;
        }
        return answer instanceof Answer.Derivable ? Outcome.HELD : Outcomes.UNSOUND;
    }
}
