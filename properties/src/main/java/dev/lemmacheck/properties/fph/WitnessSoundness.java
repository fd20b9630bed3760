package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.fph.Finding;
import dev.lemmacheck.declarative.fph.FphElaboration;
import dev.lemmacheck.declarative.fph.FphSpecification;
import dev.lemmacheck.declarative.targets.Elaborated;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Worklist;

/** What the algorithm accepts, its own solution derives: in Figure 2, and in explicitly typed System F. */
final class WitnessSoundness implements Check {
    @Override
    public Outcome test(Case subject, Trial trial) {
        Worklist judgment = subject.first();
        if (!FphSpecification.isPlain(judgment)) {
            return Outcomes.MISFIT;
        }
        Run run = trial.run(judgment);
        if (run.verdict() != Verdict.ACCEPT) {
            return Outcomes.notAccepted(run);
        }
        FphReasoner reasoner = new FphReasoner(trial);
        Finding followed = trial.inAlgorithm(run::witness)
                .typing()
                .map(typing -> reasoner.rules().follow(judgment, typing))
                .orElse(new Finding.Undecided("there is no witness"));
        if (followed instanceof Finding.Derived) {
            return elaborates(((Finding.Derived) reasoner.heard(followed)).first());
        }
        Finding searched = reasoner.heard(reasoner.rules().search(judgment));
        if (searched instanceof Finding.Impossible) {
            return Outcomes.UNSOUND;
        }
        if (followed instanceof Finding.Refused refused) {
            return new Outcome.Falsified(
                    "accepted, but the solution is no derivation",
                    "The algorithm accepts, and with its solution " + refused.why() + ".");
        }
        return searched instanceof Finding.Derived derived ? elaborates(derived.first()) : Outcomes.UNDECIDED;
    }

    private static Outcome elaborates(Derivation derivation) {
        Elaborated image = FphElaboration.of(derivation);
        return image.fault()
                .<Outcome>map(why -> new Outcome.Falsified(
                        "accepted, but ill typed in System F", "System F refuses " + image.text() + ": " + why + "."))
                .orElse(Outcome.HELD);
    }
}
