package dev.lemmacheck.properties.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.dk.DkAlgorithms;
import dev.lemmacheck.declarative.Premises;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.bounded.BoundedElaboration;
import dev.lemmacheck.declarative.targets.dk.DkElaboration;
import dev.lemmacheck.declarative.targets.elementary.ElementaryElaboration;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetLemmasTest {
    private static final int CASES = 300;

    private static final Set<String> ABOUT_TARGETS = Set.of(
            "elaboration",
            "kernel-completeness",
            "target-completeness",
            "assignment-completeness",
            "assignment-soundness",
            "extends-damas-milner",
            "extends-damas-milner-any-let");

    /** A built-in calculus, with only its lemmas about a target. */
    private static Calculus calculus(String name) {
        Calculus whole = Trials.calculus(name);
        List<Property> lemmas = whole.properties().get().stream()
                .filter(lemma -> ABOUT_TARGETS.contains(lemma.name()))
                .toList();
        assertThat(lemmas).hasSize(2);
        return whole.withProperties(() -> lemmas);
    }

    private static RuleSystem rules(Calculus calculus) {
        return RuleSystem.of(calculus.specification().orElseThrow());
    }

    private static Trials.Failure firstFailure(Calculus calculus, String property) {
        return Trials.firstFailure(calculus, calculus.property(property).orElseThrow(), 5_000)
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bounded",
                "bounded-mono",
                "bounded-naive",
                "elementary",
                "elementary-printed",
                "dk",
                "dk-generalise"
            })
    void allButTheRefutedHoldAndAreExercised(String name) {
        Calculus calculus = calculus(name);
        calculus.properties().get().stream()
                .filter(property -> property.expected() != Expectation.REFUTED)
                .forEach(property -> Trials.assertHolds(calculus, property, CASES));
    }

    @ParameterizedTest
    @CsvSource({"bounded, elaboration", "elementary, elaboration", "dk, assignment-soundness"})
    void aCovariantDomainDoesNotElaborate(String name, String property) {
        Calculus sound = calculus(name);
        RuleSystem rules = rules(sound);
        Calculus unsound =
                sound.withSpecification(rules.replacing(rules.rule("<=->").withPremiseReversed(0)));
        assertThat(firstFailure(unsound, property).outcome().cause()).isEqualTo("the elaborated term is ill typed");
    }

    @ParameterizedTest
    @CsvSource({"bounded, elaboration", "elementary, elaboration", "dk, assignment-soundness"})
    void aRuleWithItsPremisesInAnotherOrderIsNoCounterexample(String name, String property) {
        Calculus paper = calculus(name);
        Calculus restated = paper.withSpecification(rules(paper)
                .replacing(Rule.subtype(
                        "<=->",
                        "A1 -> A2 <: B1 -> B2 if A2 <: B2, B1 <: A1",
                        Shape.ARROW,
                        Shape.ARROW,
                        (context, a, b) ->
                                Premises.subtype(a.to(), b.to()).and(Premises.subtype(b.from(), a.from())))));
        Case subject = Case.of(new JudgmentReader(paper.language()).read("f : 1 -> forall a. a |- f <= 1 -> 1"));
        Property statement = paper.property(property).orElseThrow();
        assertThat(new Trial(paper, Observer.NONE).test(statement, subject)).isEqualTo(Outcome.HELD);
        assertThat(new Trial(restated, Observer.NONE).test(statement, subject))
                .isInstanceOf(Outcome.Inconclusive.class);
    }

    @Test
    void anUncheckedBoundGivesNoTerm() {
        Calculus sound = calculus("bounded");
        RuleSystem rules = rules(sound);
        Calculus unsound =
                sound.withSpecification(rules.replacing(rules.rule("@@Forall").withoutPremise(0)));
        assertThat(firstFailure(unsound, "elaboration").outcome().cause()).isEqualTo("the derivation gives no term");
    }

    @ParameterizedTest
    @CsvSource({
        "bounded, kernel-completeness, <=VarTrans",
        "bounded, kernel-completeness, <=Forall",
        "bounded, kernel-completeness, |>Var",
        "bounded, kernel-completeness, @@Var",
        "elementary, target-completeness, <=Forall",
        "elementary, target-completeness, DForallI",
        "dk, assignment-completeness, <=ForallR",
        "dk, assignment-completeness, <=ForallL"
    })
    void completenessNeedsTheRule(String name, String property, String rule) {
        Calculus whole = calculus(name);
        Calculus incomplete = whole.withSpecification(rules(whole).without(rule));
        Property statement = whole.property(property).orElseThrow();
        assertThat(Trials.firstFailure(incomplete, statement, 5_000)
                        .orElseThrow()
                        .outcome()
                        .cause())
                .isEqualTo("the annotated term has no derivation");
    }

    @Test
    void inferringASupertypeIsNotEnough() {
        Calculus whole = calculus("bounded");
        Rule forgetful = Rule.infer(
                "=>Unit", "() => Top", Term.Literal.class, (context, unit) -> Premises.yields(Type.Extreme.TOP));
        Calculus vague = whole.withSpecification(rules(whole).replacing(forgetful));
        assertThat(Trials.test(vague, whole.property("kernel-completeness").orElseThrow(), "|- () =>"))
                .isInstanceOfSatisfying(
                        Outcome.Falsified.class,
                        failure -> assertThat(failure.detail())
                                .isEqualTo("In kernel F<:, () has the type 1. Annotated, it infers Top."));
    }

    @Test
    void withoutGeneralisationDkDoesNotExtendDamasMilner() {
        Calculus plain = calculus("dk-generalise").withAlgorithm(DkAlgorithms.dk());
        assertThat(firstFailure(plain, "extends-damas-milner").outcome().cause())
                .contains("W");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            elementary-printed ; target-completeness          ; x : forall a. a |- x x =>     ; not well typed in the target
            bounded            ; kernel-completeness          ; x : Bot |- x () =>            ; not well typed in the target
            bounded            ; kernel-completeness          ; |- () =>                      ; a lone variable or literal
            bounded            ; kernel-completeness          ; |- 1 <: 1                     ; the case does not have the lemma's form
            bounded            ; elaboration                  ; ^a |- ^a <: 1                 ; the case does not have the lemma's form
            bounded            ; elaboration                  ; |- Top <: 1                   ; not derivable
            bounded            ; elaboration                  ; |- 1 <: Top                   ; derivable by an axiom
            dk                 ; assignment-soundness         ; |- 1 -> 1 <: 1 -> 1           ; the case does not have the lemma's form
            dk-generalise      ; extends-damas-milner         ; |- \\x. x x =>                ; Algorithm W gives no type
            dk-generalise      ; extends-damas-milner         ; |- let f = (\\x. x) () in f => ; a let binds a term that is no value
            dk-generalise      ; extends-damas-milner         ; |- (\\x. x, ()) =>            ; the term has a form that Damas-Milner lacks
            """)
    void aFailedPremiseIsNoCounterexample(String name, String property, String judgment, String reason) {
        Calculus calculus = calculus(name);
        assertThat(Trials.test(calculus, calculus.property(property).orElseThrow(), judgment))
                .isEqualTo(new Outcome.Vacuous(reason));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            elementary-printed ; target-completeness          ; |- (\\x. x : (forall a. a) -> forall a. a) =>
            dk-generalise      ; extends-damas-milner-any-let ; |- let f = (\\x. x) (\\x. ()) in f f =>
            """)
    void aRefutedOneIsFoundAndHasASmallCounterexample(String name, String refuted, String smallest) {
        Calculus calculus = calculus(name);
        Property property = calculus.property(refuted).orElseThrow();
        assertThat(property.expected()).isEqualTo(Expectation.REFUTED);
        assertThat(Trials.firstFailure(calculus, property, CASES)).isPresent();
        assertThat(Trials.test(calculus, property, smallest)).isInstanceOf(Outcome.Falsified.class);
    }

    /** A case that was read or enumerated has other names than one that was drawn. */
    @ParameterizedTest
    @ValueSource(strings = {"bounded", "elementary", "dk", "dk-generalise"})
    void aCaseHasTheSameOutcomeWhenReadBack(String name) {
        Calculus calculus = calculus(name);
        Trial trial = new Trial(calculus, Observer.NONE);
        for (Property property : calculus.properties().get()) {
            for (int index = 0; index < CASES / 3; index++) {
                Case drawn = Trials.draw(property, index);
                String text = Printer.ascii(Renaming.tidy(drawn)).get(0);
                assertThat(Trials.test(calculus, property, text)).as(text).hasSameClassAs(trial.test(property, drawn));
            }
        }
    }

    @Test
    void theSimplifiedTermIsWellTypedToo() {
        Map<String, Elaboration> elaborations = Map.of(
                "bounded", BoundedElaboration.intoSystemF(),
                "elementary", ElementaryElaboration.intoUnboundedFsub(),
                "dk", DkElaboration.intoTypeAssignment());
        elaborations.forEach((name, elaboration) -> {
            Calculus calculus = calculus(name);
            Check simplified = new TypedElaboration(
                    rules(calculus),
                    elaboration,
                    (derivation, image) -> elaboration
                            .simplified(derivation)
                            .fault()
                            .<Outcome>map(why -> new Outcome.Falsified(why, why))
                            .orElse(Outcome.HELD));
            Profile profile = switch (name) {
                case "bounded" -> BoundedCases.profile();
                case "elementary" -> ElementaryCases.profile();
                default -> DkCases.profile();
            };
            Cases cases = Derivables.all(profile.in(calculus.language()).withIntAndBool());
            Trials.assertHolds(
                    calculus, new Property("simplified", "", "", Expectation.HOLDS, cases, simplified), CASES);
        });
    }
}
