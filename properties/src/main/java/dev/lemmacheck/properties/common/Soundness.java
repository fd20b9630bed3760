package dev.lemmacheck.properties.common;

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

/** What the algorithm accepts is derivable. */
@API(status = API.Status.STABLE)
public final class Soundness implements Check {
    @API(status = API.Status.INTERNAL)
    public Soundness() {}

    public static Property property(String source, Cases cases) {
        return new Property(
                "soundness",
                source,
                "If the algorithm accepts a well-formed G, then some monotypes for its existential variables make every judgment of G derivable.",
                Expectation.HOLDS,
                cases,
                new Soundness());
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        if (!subject.first().hasJudgment()) {
            return new Outcome.Vacuous("there is no judgment");
        }
        Run run = trial.run(subject.first());
        if (run.verdict() != Verdict.ACCEPT) {
            return new Outcome.Vacuous("the algorithm does not accept");
        }
        Answer answer = trial.judge(subject.first(), trial.inAlgorithm(run::witness));
        if (answer instanceof Answer.Unknown) {
            return new Outcome.Inconclusive("the search reached a bound");
        }
        return answer instanceof Answer.Derivable
                ? Outcome.HELD
                : new Outcome.Falsified(
                        "accepted, but not derivable",
                        "The algorithm accepts, and an exhausted search found no derivation.");
    }
}
