package dev.lemmacheck.properties.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Witness;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What every declarative lemma owes the runner, shown on transitivity and reflexivity. */
class LemmaTest {
    private static final Calculus BOUNDED = Trials.calculus("bounded");
    private static final Property TRANSITIVITY = Transitivity.property("", BoundedCases.profile());
    private static final String[] CHAIN = {"a <: 1, b <: a |- b <: a", "a <: 1, b <: a |- a <: 1"};

    private final LemmaTrials trials = new LemmaTrials("bounded", List.of(TRANSITIVITY));

    @Test
    void threeDifferentTypesExerciseIt() {
        assertThat(trials.on("transitivity", CHAIN)).isEqualTo("held");
    }

    @Test
    void aTrivialCaseEarnsNoPass() {
        assertThat(trials.on("transitivity", "a <: 1 |- a <: a", "a <: 1 |- a <: 1"))
                .isEqualTo("vacuous: two of the three types are the same");
        assertThat(trials.on("transitivity", "|- Bot <: 1", "|- 1 <: Top"))
                .isEqualTo("vacuous: the conclusion is an axiom");
    }

    @Test
    void aFailedPremiseIsNoCounterexample() {
        assertThat(trials.on("transitivity", "|- 1 <: Top", "|- Top <: Bot"))
                .isEqualTo("vacuous: a premise is not derivable");
    }

    @Test
    void anUnknownIsNeitherAPassNorACounterexample() {
        assertThat(Trials.test(unsureOf("a <: 1"), TRANSITIVITY, CHAIN))
                .isEqualTo(new Outcome.Inconclusive("a premise is undecided"));
        assertThat(Trials.test(unsureOf("b <: 1"), TRANSITIVITY, CHAIN))
                .isEqualTo(new Outcome.Inconclusive("the conclusion is undecided"));
    }

    @Test
    void partsThatDoNotFitTogetherSayNothing() {
        List<List<String>> misfits = List.of(
                List.of("|- 1 <: Top"),
                List.of("|- 1 <: Top", "|- 1 <: 1"),
                List.of("a <: 1 |- a <: 1", "a |- 1 <: Top"),
                List.of("a |- a <: a", "~a |- a <: Top"),
                List.of("^a |- 1 <: ^a", "^a |- ^a <: 1 -> 1"),
                List.of("|- () <= 1", "|- 1 <: Top"));
        assertThat(misfits)
                .allSatisfy(parts -> assertThat(Trials.test(BOUNDED, TRANSITIVITY, parts.toArray(String[]::new)))
                        .isEqualTo(Outcomes.MISFIT));
    }

    @Test
    void editsKeepTheLemmasFormAndMostlyItsPremises() {
        Trial trial = new Trial(BOUNDED, Observer.NONE);
        List<Outcome> outcomes = IntStream.range(0, 100)
                .mapToObj(index -> TRANSITIVITY.cases().edit(Trials.draw(TRANSITIVITY, index), new Dice(index, 0)))
                .flatMap(Optional::stream)
                .map(edited -> trial.test(TRANSITIVITY, edited))
                .toList();
        assertThat(outcomes).hasSizeGreaterThan(80).contains(Outcome.HELD).doesNotContain(Outcomes.MISFIT);
    }

    @Test
    void listsOnlyTheLemmasOwnCases() {
        Enumeration all =
                Reflexivity.property("", BoundedCases.profile()).cases().upTo(3).orElseThrow();
        assertThat(LongStream.range(0, all.positions())
                        .mapToObj(all::at)
                        .flatMap(Optional::stream)
                        .flatMap(subject -> Printer.ascii(subject).stream()))
                .containsExactlyInAnyOrder("|- 1 <: 1", "|- Top <: Top", "|- Bot <: Bot");
    }

    private static Calculus unsureOf(String goal) {
        Specification sure = BOUNDED.specification().orElseThrow();
        return BOUNDED.withSpecification(new Specification() {
            @Override
            public List<RuleLabel> rules() {
                return sure.rules();
            }

            @Override
            public Answer judge(Worklist worklist, Witness hints) {
                return Printer.ascii().print(worklist.last()).equals(goal)
                        ? new Answer.Unknown("unsure")
                        : sure.judge(worklist, hints);
            }
        });
    }
}
