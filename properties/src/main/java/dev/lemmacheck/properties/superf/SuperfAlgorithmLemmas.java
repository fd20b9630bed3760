package dev.lemmacheck.properties.superf;

import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.superf.Overlap;
import dev.lemmacheck.algorithmic.superf.SuperfAlgorithm;
import dev.lemmacheck.algorithmic.superf.SuperfRun;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.superf.SuperfCases;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import java.util.List;
import java.util.Optional;

/** The statements about SuperF that need only the algorithm, but for Table 1 and the conjecture on ML. */
final class SuperfAlgorithmLemmas {
    private static final Outcome NO_CONSTRAINT = new Outcome.Vacuous("no constraint was solved");

    private SuperfAlgorithmLemmas() {}

    static List<Property> all() {
        Cases cases = SuperfCases.judgments();
        return List.of(
                new Property(
                        "termination",
                        "Appendix D.1",
                        "Constraining ends, with bounds or with an error, since the roots that it may still visit grow fewer.",
                        Expectation.HOLDS,
                        cases,
                        Forms.onJudgment(SuperfAlgorithmLemmas::termination)),
                new Property(
                        "determinism",
                        "Section 4.3",
                        "With the order of Figure 6 written as side conditions, at most one rule applies to each goal.",
                        Expectation.HOLDS,
                        cases,
                        Forms.onJudgment(SuperfAlgorithmLemmas::determinism)),
                new Property(
                        "acyclicity",
                        "Appendix B.2",
                        "If the algorithm accepts, then every bounds context that it built is acyclic.",
                        Expectation.HOLDS,
                        cases,
                        Forms.onJudgment(new Acyclicity())),
                new Property(
                        "type-safety",
                        "Theorems 3.5 and 4.5",
                        "An accepted term does not get stuck when it is run, nor when its value is used as its annotation allows.",
                        Expectation.HOLDS,
                        cases,
                        Forms.onJudgment(new TypeSafety())));
    }

    /** Types can grow exponentially, so a limit alone is no failure: the measure must be seen not to fall as well. */
    private static Outcome termination(Case subject, Trial trial) {
        SuperfRun run = trial.run(subject.first(), SuperfRun.class);
        trial.observer().scored(run.steps().size());
        if (run.verdict() != Verdict.DIVERGE) {
            return heldIfConstrained(run);
        }
        return run.repetitions() == 0
                ? Outcomes.AT_LIMIT
                : new Outcome.Falsified(
                                "constraining passes its limit while it revisits the same roots",
                                run.divergence().orElseThrow().evidence())
                        .atStep(run.steps().size() - 1);
    }

    private static Outcome determinism(Case subject, Trial trial) {
        SuperfAlgorithm algorithm = trial.algorithm(SuperfAlgorithm.class);
        SuperfRun run = trial.observed(() -> algorithm.runAskingEveryRule(subject.first()));
        Optional<Overlap> overlap = run.overlap();
        if (overlap.isEmpty()) {
            return heldIfConstrained(run);
        }
        String rules = String.join(" and ", overlap.get().rules());
        return new Outcome.Falsified("rules " + rules + " both apply", "Rules " + rules + " apply to the same goal.")
                .atStep(overlap.get().step());
    }

    private static Outcome heldIfConstrained(SuperfRun run) {
        for (Step step : run.steps()) {
            if (step.rule().startsWith("C-")
                    && !step.rule().equals("C-Empty")
                    && !step.rule().equals("C-Fail")) {
                return Outcome.HELD;
            }
        }
        return NO_CONSTRAINT;
    }
}
