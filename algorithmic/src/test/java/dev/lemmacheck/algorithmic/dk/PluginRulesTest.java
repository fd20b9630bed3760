package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.DkAlgorithmsTest.result;
import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.api.Test;

class PluginRulesTest {
    private static final JudgmentReader READER = new JudgmentReader(
            DkLanguages.DK.withType("Box", 1).withTerm("Box", 1).withTerm("Unbox", 1));

    private static final Rule BOX = Rule.of(
            "BoxI",
            "e <= A  ==>  Box e <= Box A",
            Goal.Check.class,
            (goal, context) -> goal.term() instanceof Term.Con box
                            && box.name().equals("Box")
                            && goal.type() instanceof Type.Con type
                    ? plan().check(box.arguments().get(0), type.arguments().get(0))
                    : NO_MATCH);

    private static final Rule UNBOX = Rule.of(
            "BoxE",
            "e => Box A  ==>  Unbox e => A",
            Goal.Infer.class,
            (goal, context) ->
                    goal.term() instanceof Term.Con unbox && unbox.name().equals("Unbox")
                            ? plan().infer(unbox.arguments().get(0))
                                    .then(type -> type instanceof Type.Con box
                                            ? plan().yields(box.arguments().get(0))
                                            : NO_MATCH)
                            : NO_MATCH);

    private static final DkAlgorithm BOXES =
            DkAlgorithms.dk().withCovariant("Box").adding(BOX).adding(UNBOX);

    private static String run(String judgment) {
        return result(BOXES.trace(READER.read(judgment)));
    }

    @Test
    void addedRulesFireAndAreListed() {
        assertThat(run("|- Unbox (Box (\\x. x) : forall a. Box (a -> a)) =>")).startsWith("stuck at Unbox");
        assertThat(run("|- Unbox (Box (\\x. x) : Box (forall a. a -> a)) =>")).isEqualTo("forall a. a -> a");
        assertThat(run("^p |- Box (forall a. a) <: ^p")).isEqualTo("-| ^p, ^p1 = Box ^p");
        assertThat(BOXES.rules()).extracting(RuleLabel::name).endsWith("<:Box", "InstLBox", "InstRBox", "BoxI", "BoxE");
    }

    @Test
    void anAddedRuleGoesAfterTheOthersAndBeforeSub() {
        assertThat(BOXES.prefers("ForallI", "BoxI")).isTrue();
        assertThat(BOXES.prefers("BoxI", "Sub")).isTrue();
        assertThat(BOXES.prefers("Sub", "BoxI")).isFalse();
    }

    @Test
    void aRuleForSeveralJudgmentsGivesWayToTheRulesOfEach() {
        DkAlgorithm both = BOXES.adding(Rule.of("InstBoth", "", Goal.Instantiate.class, (goal, context) -> plan()));
        assertThat(both.prefers("InstLSolve", "InstBoth")).isTrue();
        assertThat(both.prefers("InstRSolve", "InstBoth")).isTrue();
        assertThat(both.prefers("<:Var", "InstBoth")).isFalse();
    }

    @Test
    void aRuleThatIsRemovedTakesItsPrioritiesWithIt() {
        DkAlgorithm again = BOXES.without("<:ForallR").adding(SubtypingRules.FORALL_R);
        assertThat(again.prefers("<:ForallL", "<:ForallR")).isTrue();
        assertThat(again.prefers("<:ForallR", "<:ForallL")).isFalse();
    }

    @Test
    void misuseIsRefusedByName() {
        assertThatThrownBy(() -> BOXES.adding(BOX)).hasMessage("there is already a rule BoxI");
        assertThatThrownBy(() -> BOXES.replacing("Box", BOX))
                .hasMessageStartingWith("there is no rule Box; the rules are <:Var, ");
        assertThatThrownBy(() -> plan().applied()).hasMessage("applied() must follow a premise");
    }
}
