package dev.lemmacheck.properties.dk;

import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.declarative.targets.BetaEta;
import dev.lemmacheck.declarative.targets.Elaborated;
import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.TypeAssignment;
import dev.lemmacheck.declarative.targets.dk.Decoration;
import dev.lemmacheck.declarative.targets.dk.DkElaboration;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Elaborator;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Listed;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.properties.targets.Derivables;
import dev.lemmacheck.properties.targets.TargetCompleteness;
import dev.lemmacheck.properties.targets.TypedElaboration;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.List;
import java.util.Optional;

/** The statements that compare Dunfield and Krishnaswami's systems with type assignment and with Damas-Milner. */
final class DkTargets {
    private DkTargets() {}

    static Elaborator elaborator() {
        return derivation -> DkElaboration.intoTypeAssignment().show(derivation);
    }

    static Elaborator typeApplicationElaborator() {
        return derivation -> DkElaboration.intoSystemF().show(derivation);
    }

    static List<Property> dk() {
        return List.of(assignmentCompleteness(), assignmentSoundness(DkElaboration.intoTypeAssignment()));
    }

    /** The variation generalises at lambdas and nowhere else, so it needs ML's value restriction. */
    static List<Property> generalise() {
        String conclusion = " then the algorithm infers a type for e that is at least as general.";
        return List.of(
                extendsDamasMilner(
                        "extends-damas-milner",
                        "If Algorithm W types e, and each let in e binds a value," + conclusion,
                        Lets.VALUES),
                extendsDamasMilner(
                                "extends-damas-milner-any-let", "If Algorithm W types e," + conclusion, Lets.ANY_TERM)
                        .expecting(Expectation.REFUTED));
    }

    private static Property assignmentCompleteness() {
        return new TargetCompleteness(
                        new TypeAssignment(),
                        Encoding.QUANTIFIER_STEPS,
                        (encoded, decoded) -> Decoration.of(encoded.rest(), decoded))
                .property(
                        "assignment-completeness",
                        "Theorem 1",
                        "If G |- e : A by type assignment, then G |- e' => A for some e' with |e'| = e.",
                        DkCases.profile());
    }

    static Property assignmentSoundness(Elaboration elaboration) {
        Check witnessed = new TypedElaboration(DkSpecifications.dk(), elaboration, DkTargets::erasesToTheSource);
        return new Property(
                "assignment-soundness",
                "Theorem 2",
                "If G |- e <= A, then G |- e' : A by type assignment for some e' that is beta-eta-equal to |e|.",
                Expectation.HOLDS,
                new Listed(
                        Derivables.checking(DkCases.profile()),
                        DkCases.profile().typings()),
                (subject, trial) -> Sequent.only(subject, Judgment.Check.class) != null
                        ? witnessed.test(subject, trial)
                        : Outcomes.MISFIT);
    }

    private static Outcome erasesToTheSource(Derivation derivation, Elaborated image) {
        Optional<Term> witness = BetaEta.normalForm(TypeAssignment.subject(image.term()));
        Optional<Term> source = BetaEta.normalForm(((Claim.Checks) derivation.claim()).term());
        if (witness.isEmpty() || source.isEmpty()) {
            return new Outcome.Inconclusive("a normal form takes too many steps");
        }
        Printer printer = Printer.ascii();
        return Alpha.equal(witness.get(), source.get())
                ? Outcome.HELD
                : new Outcome.Falsified(
                        "the elaborated term is not beta-eta-equal to the source",
                        "The source has the normal form %s, and the elaborated term %s."
                                .formatted(printer.print(source.get()), printer.print(witness.get())));
    }

    private static Property extendsDamasMilner(String name, String statement, Lets lets) {
        return new Property(
                name,
                "Section 8",
                statement,
                Expectation.OPEN,
                new Listed(
                        DamasMilnerTerms.cases(lets),
                        DkCases.profile()
                                .in(DkLanguages.DK.with(Language.Form.LET))
                                .typings()),
                new ExtendsDamasMilner(lets));
    }
}
