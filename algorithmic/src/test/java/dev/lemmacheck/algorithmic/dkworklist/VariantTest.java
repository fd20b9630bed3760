package dev.lemmacheck.algorithmic.dkworklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lemmacheck.algorithmic.worklist.Extensions;
import dev.lemmacheck.algorithmic.worklist.Outcomes;
import dev.lemmacheck.algorithmic.worklist.Reduction;
import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.Rules;
import dev.lemmacheck.algorithmic.worklist.Shape;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.api.Test;

/** Builds variants from outside the engine's package, as a plugin does. */
class VariantTest {
    private static final WorklistAlgorithm PARENT = DkWorklistAlgorithms.dkWorklist();
    private static final Language SUMS =
            DkLanguages.DK_WORKLIST.withType("Sum", 2).withTerm("Left", 1);

    private static final Rule<?, ?> CHECK_LEFT = Rules.checking(
                    "left-check", "Left e <= Sum A B", Shape.termConstructor("Left"), Shape.typeConstructor("Sum"))
            .push(
                    "e <= A",
                    (e, sum, g) -> new Judgment.Check(
                            e.arguments().get(0), sum.arguments().get(0)));

    @Test
    void addsFormsOfItsOwn() {
        WorklistAlgorithm sums = PARENT.adding(Extensions.covariant("Sum", 2)).adding(CHECK_LEFT.overriding());
        assertThat(Outcomes.rules(sums, SUMS, "|- Left () <= Sum 1 Int")).isEqualTo("left-check 22 30 5");
        assertThat(Outcomes.of(sums, SUMS, "|- forall a. a -> a <: Sum 1 Int -> Sum 1 Bool"))
                .isEqualTo("stuck at Int <: Bool");
        assertThat(Outcomes.of(sums, SUMS, "|- Sum 1 1 <: (1, 1)")).isEqualTo("stuck at Sum 1 1 <: (1, 1)");
        assertThat(sums.rules()).extracting(RuleLabel::name).contains("Sum-subtype", "left-check");
        assertThat(Outcomes.of(PARENT, SUMS, "|- Left () <= Sum 1 Int")).startsWith("stuck");
    }

    @Test
    void anOverlapShowsUnlessTheNewRuleOverrides() {
        Worklist state = Outcomes.read(SUMS, "|- Left () <= Sum 1 Int");
        assertThat(PARENT.adding(CHECK_LEFT).reductions(state).orElseThrow())
                .extracting(Reduction::rule)
                .containsExactly("22", "left-check");
        assertThat(PARENT.adding(CHECK_LEFT.overriding()).reductions(state).orElseThrow())
                .extracting(Reduction::rule)
                .containsExactly("left-check");
    }

    @Test
    void refusesWhatIsNotThere() {
        assertThatThrownBy(() -> PARENT.without("99"))
                .hasMessageStartingWith("there is no rule 99; the rules are 1, 2, ");
        assertThatThrownBy(() -> PARENT.adding(CHECK_LEFT.named("10"))).hasMessage("there is a rule named 10 already");
        assertThatThrownBy(() -> CHECK_LEFT.without("e <= B"))
                .hasMessage("rule left-check has no part 'e <= B'; it has [e <= A]");
    }
}
