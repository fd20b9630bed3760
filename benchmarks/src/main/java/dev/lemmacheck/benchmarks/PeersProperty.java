package dev.lemmacheck.benchmarks;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;

/** The peers' test: on a closed judgment, the algorithm under test gives the verdict of the one with no fault. */
final class PeersProperty implements Check {
    private static final int MOST_STEPS = 1_000;

    private final Algorithm oracle;

    private PeersProperty(Algorithm oracle) {
        this.oracle = oracle;
    }

    static Property of(Calculus unfaulted) {
        return new Property(
                "same-verdict",
                "benchmarks/peers/faults.md",
                "On a closed judgment the algorithm gives the verdict of the algorithm with no fault.",
                Expectation.HOLDS,
                unfaulted.judgments().get(),
                new PeersProperty(unfaulted.algorithm().orElseThrow()));
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Verdict expected = verdict(oracle.run(subject.first()));
        if (expected == Verdict.DIVERGE) {
            return new Outcome.Vacuous("the oracle is out of steps");
        }
        // As for the peers, a crash is one more wrong verdict, so shrinking may move between them.
        try {
            return verdict(trial.run(subject.first())) == expected ? Outcome.HELD : differs(expected);
        } catch (IllegalStateException crash) {
            return differs(expected);
        }
    }

    private static Outcome differs(Verdict expected) {
        return new Outcome.Falsified("the verdicts differ", "With no fault the verdict is " + expected + ".");
    }

    private static Verdict verdict(Run run) {
        return run.steps().size() > MOST_STEPS ? Verdict.DIVERGE : run.verdict();
    }
}
