package dev.lemmacheck.properties.dk;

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
import dev.lemmacheck.properties.targets.Derivables;
import dev.lemmacheck.properties.targets.Listed;
import dev.lemmacheck.properties.targets.Shapes;
import dev.lemmacheck.properties.targets.TargetCompleteness;
import dev.lemmacheck.properties.targets.TypeSafety;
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
public final class DkTargets {
    private DkTargets() {}

    public static Elaborator elaborator() {
        return derivation -> DkElaboration.intoTypeAssignment().show(derivation);
    }

    public static Elaborator typeApplicationElaborator() {
        return derivation -> DkElaboration.intoSystemF().show(derivation);
    }

    public static List<Property> dk() {
        return List.of(assignmentCompleteness(), assignmentSoundness(DkElaboration.intoTypeAssignment()));
    }

    /** The variation generalises at lambdas and nowhere else, so it needs ML's value restriction. */
    public static List<Property> generalise() {
        String conclusion = " then the algorithm infers a type for e that is at least as general.";
        return List.of(
                extendsDamasMilner(
                        "extends-damas-milner",
                        "If Algorithm W types e, and each let in e binds a value," + conclusion,
                        false),
                extendsDamasMilner("extends-damas-milner-any-let", "If Algorithm W types e," + conclusion, true)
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
        Check witnessed = new TypeSafety(elaboration, DkTargets::erasesToTheSource);
        return new Property(
                "assignment-soundness",
                "Theorem 2",
                "If G |- e <= A, then G |- e' : A by type assignment for some e' that is beta-eta-equal to |e|.",
                Expectation.HOLDS,
                new Listed(
                        Derivables.checking(DkCases.profile()),
                        DkCases.profile().typings()),
                (subject, trial) -> Shapes.plainJudgment(subject).orElse(null) instanceof Judgment.Check
                        ? witnessed.test(subject, trial)
                        : new Outcome.Vacuous("not one judgment of the form e <= A"));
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

    private static Property extendsDamasMilner(String name, String statement, boolean anyLet) {
        return new Property(
                name,
                "Section 8",
                statement,
                Expectation.OPEN,
                new Listed(
                        DamasMilnerTerms.cases(anyLet),
                        DkCases.profile()
                                .in(DkLanguages.DK.with(Language.Form.LET))
                                .typings()),
                new ExtendsDamasMilner(anyLet));
    }
}
