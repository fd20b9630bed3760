package dev.lemmacheck.properties.worklist;

import static dev.lemmacheck.properties.Trials.calculus;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorklistLemmasTest {
    /** The lemmas that speak of the steps of the algorithm, or serve one that does. */
    private static final Set<String> ABOUT_STEPS = Set.of(
            "determinism",
            "measure",
            "termination",
            "well-formedness",
            "instantiation-consistency",
            "confluence",
            "prune-transfer",
            "equivalent-measures",
            "weakening",
            "relaxed-confluence-but-11",
            "variable-swap");

    @ParameterizedTest
    @CsvSource({"bounded, 10", "bounded-printed, 7", "bounded-mono, 6", "elementary, 6", "dk-worklist, 4"})
    void thoseNotRefutedHoldAndAreExercised(String name, int count) {
        Calculus calculus = calculus(name);
        assertThat(calculus.properties().get())
                .filteredOn(lemma -> ABOUT_STEPS.contains(lemma.name()) && lemma.expected() != Expectation.REFUTED)
                .hasSize(count)
                .allSatisfy(lemma -> Trials.assertHolds(calculus, lemma, 400));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bounded-printed ; measure                   ;                           ; rule 12 does not decrease the measure
            bounded         ; relaxed-confluence        ;                           ; one reduction accepts and another is stuck
            bounded         ; measure                   ; forall-bodies-first       ; rule 12 does not decrease the measure
            bounded         ; determinism               ; foralll-first             ; rules 11 and 12 disagree
            bounded         ; well-formedness           ; subst-skips-bindings      ; leaves an ill-formed worklist
            bounded         ; confluence                ; foralll-first             ; two reductions never meet
            bounded         ; relaxed-confluence-but-11 ; foralll-first             ; one reduction accepts and another is stuck
            bounded         ; instantiation-consistency ; subst-skips-escape        ; substitution gains an instance
            bounded         ; instantiation-consistency ; subst-skips-bounds        ; substitution loses an instance
            bounded         ; instantiation-consistency ; subst-moves-all           ; substitution loses an instance
            bounded         ; instantiation-consistency ; subst-fails-at-all        ; substitution loses an instance
            bounded         ; equivalent-measures       ; top-mono                  ; equivalent types differ in measure
            bounded         ; weakening                 ; rule-14-missing           ; a left part is not accepted
            bounded         ; termination               ; rule-20-skips-substitution ; the algorithm loops
            bounded-mono    ; determinism               ; rule-7-drops-condition-3  ; rules 7 and 14 disagree
            elementary      ; measure                   ; rule-16-skips-substitution ; does not decrease the measure
            elementary      ; determinism               ; rule-11-drops-condition-2 ; rules 8 and 11 disagree
            dk-worklist     ; determinism               ; rule-11-drops-condition-1 ; rules 11 and 12 disagree
            """)
    void failOnGeneratedCases(String name, String property, @Nullable String mutant, String cause) {
        Calculus parent = calculus(name);
        Calculus tried = mutant == null ? parent : Trials.mutant(parent, mutant);
        Property lemma = parent.property(property).orElseThrow();
        Trial trial = new Trial(tried, Observer.NONE);
        assertThat(IntStream.range(0, 50_000)
                        .anyMatch(index ->
                                trial.test(lemma, Trials.draw(lemma, index)) instanceof Outcome.Falsified failure
                                        && failure.cause().contains(cause)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bounded-printed ; termination        ; x <: (forall a. (forall (b <: a). b) -> 1) -> 1 |- x <: (forall (c <: x). c) -> 1 ; Falsified
            bounded         ; termination        ; x <: (forall a. (forall (b <: a). b) -> 1) -> 1 |- x <: (forall (c <: x). c) -> 1 ; Held
            bounded-printed ; measure            ; |- forall (a <: Top -> 1). a <: forall a. a -> a -> a -> a -> a ; Falsified
            bounded         ; measure            ; |- forall (a <: Top -> 1). a <: forall a. a -> a -> a -> a -> a ; Held
            bounded         ; relaxed-confluence ; |- forall (a <: Bot). a <: Top     ; Falsified
            bounded         ; determinism        ; |- Top -> Bot <: Bot -> Top        ; Held
            bounded         ; determinism        ; |- 1 <: 1                          ; Vacuous
            bounded         ; weakening          ; |- 1 <: Bot |- 1 <: 1              ; Vacuous
            bounded         ; prune-transfer     ; ^a |- ^a <: 1 -> 1                 ; Vacuous
            bounded         ; instantiation-consistency ; ^a, b |- ^a <: b            ; Vacuous
            elementary      ; variable-swap      ; ~b |- forall a. a <: b             ; Vacuous
            elementary      ; variable-swap      ; ~b |- forall a. a -> b <: 1 -> b   ; Held
            """)
    void answerSingleCases(String name, String property, String subject, String outcome) {
        Calculus calculus = calculus(name);
        assertThat(Trials.test(calculus, calculus.property(property).orElseThrow(), subject)
                        .getClass()
                        .getSimpleName())
                .isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"termination", "soundness"})
    void aRunThatIsCutShortIsInconclusive(String property) {
        String type = "forall (a <: ".repeat(25) + "1" + "). a".repeat(25);
        Calculus bounded = calculus("bounded");
        assertThat(Trials.test(bounded, bounded.property(property).orElseThrow(), "|- " + type + " <: " + type))
                .isInstanceOf(Outcome.Inconclusive.class);
    }

    @ParameterizedTest
    @CsvSource({"bounded", "elementary"})
    void pruneTransferFailsWhereBotCanBeGuessed(String name) {
        Calculus parent = calculus(name);
        Calculus tried =
                parent.withSpecification(new GuessingBot(parent.specification().orElseThrow()));
        assertThat(Trials.firstFailure(tried, parent.property("prune-transfer").orElseThrow(), 500))
                .isPresent();
    }

    /** Takes {@code Bot} for the variable on the left of the last judgment. */
    private record GuessingBot(Specification right) implements Specification {
        @Override
        public List<RuleLabel> rules() {
            return right.rules();
        }

        @Override
        public Answer judge(Worklist worklist, Witness hints) {
            Type.Ex guessed = (Type.Ex) ((Judgment.Subtype) worklist.last()).left();
            return right.judge(worklist.mapTypes(type -> Substitution.apply(type, guessed, Type.Extreme.BOT)), hints);
        }
    }

    @Test
    void variableSwapFailsWhereOnlySubtypeVariablesAreReflexive() {
        Calculus parent = calculus("elementary");
        Calculus tried =
                parent.withSpecification(ElementarySpecifications.elementary().without("<=Var"));
        assertThat(Trials.firstFailure(tried, parent.property("variable-swap").orElseThrow(), 500))
                .isPresent();
    }

    @Test
    void theScoreRewardsDescentAndNotWidth() {
        assertThat(score("|- 1 -> 1 -> 1 -> 1 -> 1 <: 1 -> 1 -> 1 -> 1 -> 1")).isZero();
        assertThat(score("a <: (1 -> 1 -> 1) -> 1 |- a <: a -> 1"))
                .isGreaterThan(score("a <: (1 -> 1 -> 1) -> 1 |- a <: 1 -> 1"));
    }

    private static double score(String text) {
        double[] score = {-1};
        Calculus printed = calculus("bounded-printed");
        Observer observer = new Observer() {
            @Override
            public void scored(double value) {
                score[0] = value;
            }
        };
        new Trial(printed, observer)
                .test(
                        printed.property("termination").orElseThrow(),
                        Case.of(new JudgmentReader(printed.language()).read(text)));
        return score[0];
    }

    @Test
    void theMeasureSaysWhenAnExceptedRuleHasLostItsName() {
        WorklistAlgorithm paper = BoundedAlgorithms.bounded();
        Calculus renamed = calculus("bounded")
                .withAlgorithm(paper.without("15").adding(paper.rule("15").named("split")));
        Case subject = Case.of(new JudgmentReader(renamed.language()).read("^a |- ^a <: Top -> 1"));
        Outcome outcome = new Trial(renamed, Observer.NONE)
                .test(renamed.property("measure").orElseThrow(), subject);
        assertThat(outcome)
                .isInstanceOfSatisfying(
                        Outcome.Falsified.class,
                        failure -> assertThat(failure.detail()).contains("this algorithm has no rule 15:"));
    }
}
