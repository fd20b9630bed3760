package dev.lemmacheck.properties.common;

import dev.lemmacheck.algorithmic.Divergence;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import org.apiguardian.api.API;

/** What is derivable, the algorithm accepts. */
@API(status = API.Status.STABLE)
public final class Completeness implements Check {
    @API(status = API.Status.INTERNAL)
    public Completeness() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "completeness",
                source,
                "If some monotypes for the existential variables of a well-formed G make every judgment of G derivable, then the algorithm accepts G.",
                Expectation.HOLDS,
                cases,
                new Completeness());
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        if (!subject.first().hasJudgment()) {
            return new Outcome.Vacuous("there is no judgment");
        }
        Answer answer = trial.judge(subject.first());
        if (answer instanceof Answer.Unknown) {
            return new Outcome.Inconclusive("the search reached a bound");
        }
        if (answer instanceof Answer.NotDerivable) {
            return new Outcome.Vacuous("not derivable");
        }
        Run run = trial.run(subject.first());
        if (run.verdict() == Verdict.ACCEPT) {
            return Outcome.HELD;
        }
        if (run.verdict() == Verdict.REJECT) {
            return new Outcome.Falsified(
                    "derivable, but rejected", "There is a checked derivation, and the algorithm is stuck.");
        }
        return run.divergence()
                .filter(Divergence::proven)
                .<Outcome>map(loop -> new Outcome.Falsified("derivable, but the algorithm loops", loop.evidence()))
                .orElseGet(() -> new Outcome.Inconclusive("the algorithm reached a limit"));
    }
}
