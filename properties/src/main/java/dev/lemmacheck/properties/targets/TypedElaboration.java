package dev.lemmacheck.properties.targets;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.targets.Elaborated;
import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.IllTyped;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/**
 * The image of a derivation has the translated type in the target.
 *
 * @param paper the rules for which the elaboration was written
 * @param also what else the theorem says of a well-typed image
 */
@API(status = API.Status.INTERNAL)
public record TypedElaboration(
        RuleSystem paper, Elaboration elaboration, BiFunction<Derivation, Elaborated, Outcome> also) implements Check {
    public TypedElaboration(RuleSystem paper, Elaboration elaboration) {
        this(paper, elaboration, (derivation, image) -> Outcome.HELD);
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        if (Sequent.only(subject, Judgment.class) == null) {
            return Outcomes.MISFIT;
        }
        Answer answer = trial.judge(subject.first());
        if (!(answer instanceof Answer.Derivable derivable)) {
            return Outcomes.notDerived(answer);
        }
        Derivation derivation = derivable.derivations().get(0);
        Outcome outcome = check(derivation);
        return outcome instanceof Outcome.Falsified && mayBeRestated(derivation)
                ? new Outcome.Inconclusive("a rule's premises are not those that its elaboration was written for")
                : outcome;
    }

    /**
     * Whether a variant has reached, by premises of its own, only conclusions that the paper's rules may have too. A rule's
     * image takes the paper's premises in the paper's order, so a bad term then says nothing against the variant.
     */
    private boolean mayBeRestated(Derivation derivation) {
        return paper.fault(derivation).isPresent() && !exceedsThePaper(derivation);
    }

    private boolean exceedsThePaper(Derivation derivation) {
        return paper.judge(derivation.context(), derivation.claim()) instanceof Answer.NotDerivable
                || derivation.premises().stream().anyMatch(this::exceedsThePaper);
    }

    private Outcome check(Derivation derivation) {
        if (elaboration.unknownRule(derivation).isPresent()) {
            return new Outcome.Inconclusive("a rule has no elaboration");
        }
        Elaborated image;
        try {
            image = elaboration.elaborate(derivation);
        } catch (IllTyped none) {
            return new Outcome.Falsified(
                    "the derivation gives no term", "The judgment is derivable, but " + none.getMessage() + ".");
        }
        Optional<String> fault = image.fault();
        if (fault.isPresent()) {
            return new Outcome.Falsified(
                    "the elaborated term is ill typed",
                    "The derivation elaborates to %s, which %s refuses: %s."
                            .formatted(image.text(), image.target().name(), fault.get()));
        }
        return Outcomes.trivialIf(
                derivation.premises().isEmpty(), "derivable by an axiom", also.apply(derivation, image));
    }
}
