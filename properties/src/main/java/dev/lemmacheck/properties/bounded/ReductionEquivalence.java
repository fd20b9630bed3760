package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;

/** Theorem 4.1: the two reductions of declarative worklists accept the same ones. */
final class ReductionEquivalence implements Check {
    private final Specification algorithmLike = BoundedSpecifications.worklistReduction();

    private ReductionEquivalence() {}

    static Property property(Cases worklists) {
        return new Property(
                "reduction-equivalence",
                "Theorem 4.1",
                "A well-formed declarative worklist reduces to the empty one by the declarative judgments exactly when"
                        + " it does by steps that follow the algorithm and guess monotypes.",
                Expectation.HOLDS,
                worklists,
                new ReductionEquivalence());
    }

    /** A case with existential variables stands for all its instantiations: either side may pick one. */
    @Override
    public Outcome test(Case subject, Trial trial) {
        if (!subject.first().hasJudgment()) {
            return Outcomes.NO_JUDGMENT;
        }
        Answer byJudgments = trial.judge(subject.first());
        Answer bySteps = algorithmLike.judge(subject.first());
        if (byJudgments instanceof Answer.Unknown || bySteps instanceof Answer.Unknown) {
            return Outcomes.UNDECIDED;
        }
        boolean derivable = byJudgments instanceof Answer.Derivable;
        if (derivable == (bySteps instanceof Answer.Derivable)) {
            return Outcome.HELD;
        }
        return derivable
                ? new Outcome.Falsified(
                        "reduces by judgments, but not by steps",
                        "Every judgment has a derivation, and no choice of monotypes lets the steps finish.")
                : new Outcome.Falsified(
                        "reduces by steps, but not by judgments",
                        "The steps reach the empty worklist, and an exhausted search found no derivation.");
    }
}
