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

/** What is derivable, the algorithm accepts. */
@API(status = API.Status.STABLE)
public final class Completeness {
    private Completeness() {}

    /**
     * The property {@code completeness}, expected to hold, for a calculus that has both sides. It tries the first part of each case.
     *
     * @param source where the statement stands, such as {@code Theorem 1}
     */
    public static Property property(String source, Cases cases) {
        return new Property(
                "completeness",
                source,
                "If some monotypes for the existential variables of a well-formed G make every judgment of G derivable, then the algorithm accepts G.",
                Expectation.HOLDS,
                cases,
                Completeness::test);
    }

    /** The check alone, for a calculus whose theorem has a further premise. */
    @API(status = API.Status.INTERNAL)
    public static Outcome test(Case subject, Trial trial) {
        if (!subject.first().hasJudgment()) {
            return Outcomes.NO_JUDGMENT;
        }
        Answer answer = trial.judge(subject.first());
        if (!(answer instanceof Answer.Derivable)) {
            return Outcomes.notDerived(answer);
        }
        Run run = trial.run(subject.first());
        return run.verdict() == Verdict.ACCEPT ? Outcome.HELD : Outcomes.incomplete(run);
    }
}
