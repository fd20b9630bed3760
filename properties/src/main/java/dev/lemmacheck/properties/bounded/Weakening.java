package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Preferring;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;

/** Lemma 4.10: the algorithm accepts every left part of a worklist that it accepts. */
final class Weakening implements Check {
    static Property property(Profile profile) {
        Cases derivable = profile.cases(
                "derivable worklist", (maker, size) -> Case.of(maker.withExistentials(maker.derivableWorklist(size))));
        return new Property(
                "weakening",
                "Lemma 4.10",
                "If G1 ++ G2 is well formed and reduces to the empty worklist, so does G1.",
                Expectation.HOLDS,
                new Preferring(
                        Mixture.of(2, derivable).or(1, profile.worklists()), 4, drawn -> Work.pending(drawn) > 1),
                new Weakening());
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Worklist whole = subject.first();
        if (Work.pending(whole) < 2) {
            return new Outcome.Vacuous("fewer than two judgments");
        }
        Run ofWhole = trial.run(whole);
        if (ofWhole.verdict() != Verdict.ACCEPT) {
            return Outcomes.notAccepted(ofWhole);
        }
        for (Worklist part = whole.rest(); !part.isEmpty(); part = part.rest()) {
            if (part.last() instanceof Judgment) {
                Run run = trial.run(part);
                if (run.divergence().filter(evidence -> !evidence.proven()).isPresent()) {
                    return Outcomes.AT_LIMIT;
                }
                if (run.verdict() != Verdict.ACCEPT) {
                    return new Outcome.Falsified(
                            "a left part is not accepted",
                            "The whole worklist is accepted, and this part is not.",
                            part);
                }
            }
        }
        return Outcome.HELD;
    }
}
