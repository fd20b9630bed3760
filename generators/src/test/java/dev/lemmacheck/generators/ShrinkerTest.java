package dev.lemmacheck.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.structure.CaseShape;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
    private static final Language BOUNDED = BoundedLanguages.BOUNDED;
    private static final Shrinker LOCAL =
            new Shrinker(BOUNDED.extended().with(Language.Form.ANNOTATED_LAMBDAS)).local();

    private static List<String> shrink(Shrinker shrinker, Predicate<Case> fails, String... parts) {
        Case failing = Samples.read(BOUNDED.extended().with(Language.Form.ANNOTATED_LAMBDAS), parts);
        assertThat(fails.test(failing)).isTrue();
        return Printer.ascii(shrinker.shrink(failing, fails));
    }

    private static Predicate<Case> shows(String text) {
        return subject -> Printer.ascii(subject).get(0).contains(text);
    }

    private static Judgment.@Nullable Subtype subtyping(Worklist part) {
        return part.last() instanceof Judgment.Subtype subtype ? subtype : null;
    }

    @Test
    void cutsAllThatDoesNotMatter() {
        assertThat(shrink(LOCAL, shows("Bot"), "a, b <: a, x : b -> Bot |- (\\y. x y : b -> 1) =>"))
                .containsExactly("|- 1 <: Bot");
        assertThat(shrink(LOCAL, shows("@"), "f : forall a. a -> a |- \\y. f @(1 -> 1) y <= Top"))
                .containsExactly("|- () @1 =>");
    }

    @Test
    void goesIntoLetsAnnotatedLambdasAndPairs() {
        assertThat(shrink(LOCAL, shows("let"), "|- \\(x : [1]). let y = (x, x) in y y =>"))
                .containsExactly("|- let y = () in () =>");
        assertThat(shrink(LOCAL, shows("\\(x"), "|- let y = () in \\(x : [1]). (x, y) =>"))
                .containsExactly("|- \\(x : 1). () =>");
    }

    @Test
    void keepsTheNamesOfWhatSurvives() {
        assertThat(shrink(LOCAL, shows("alpha <: alpha"), "alpha <: 1 -> 1, beta |- alpha <: alpha -> beta"))
                .containsExactly("alpha |- alpha <: alpha");
    }

    @Test
    void shrinksThePartsOfAChainTogether() {
        Predicate<Case> strictChain = subject -> {
            Judgment.Subtype first = subtyping(subject.first());
            Judgment.Subtype second = subtyping(subject.judgments().get(1));
            return first != null
                    && second != null
                    && subject.first().rest().equals(subject.judgments().get(1).rest())
                    && Alpha.equal(first.right(), second.left())
                    && !first.left().equals(first.right())
                    && !second.left().equals(second.right())
                    && Subtypes.evidentlyBelow(subject.first(), first.left(), first.right())
                    && Subtypes.evidentlyBelow(subject.first(), second.left(), second.right());
        };
        assertThat(shrink(
                        LOCAL,
                        strictChain,
                        "a, b <: a, x : b |- (Top -> b) -> 1 -> 1 <: (Top -> Bot) -> 1 -> 1",
                        "a, b <: a, x : b |- (Top -> Bot) -> 1 -> 1 <: Bot -> 1 -> 1"))
                .containsExactly("|- Bot <: 1", "|- 1 <: Top");
    }

    @Test
    void offersOnlyWellFormedPlainJudgmentsAndNoneTwice() {
        for (Case failing : Samples.draw(BoundedCases.judgments(), 20, 25)) {
            Set<Case> seen = new HashSet<>();
            new Shrinker(BOUNDED.extended()).withTries(400).shrink(failing, candidate -> {
                Samples.assertWellFormed(candidate, BOUNDED);
                assertThat(CaseShape.of(candidate)).isEqualTo(CaseShape.JUDGMENTS);
                assertThat(seen.add(candidate)).isTrue();
                return Size.in(BOUNDED).of(candidate) > 12;
            });
            assertThat(seen).hasSizeBetween(1, 400);
        }
    }

    @Test
    void aWorklistLosesItsOtherJudgmentsAndContinuations() {
        assertThat(shrink(
                        LOCAL,
                        shows("^q ->"),
                        "^p, a, ^q |- ^p <: a, ~b <: ^q |- Bot |> _ * () =>> _ <: ^q -> a |- b <: b"))
                .containsExactly("^q |- 1 <: ^q -> 1");
    }

    @Test
    void aSubtypeVariableBecomesATypeVariableWhereThatWillDo() {
        assertThat(shrink(LOCAL, shows("b <: b"), "~b |- b <: b")).containsExactly("b |- b <: b");
    }

    @Test
    void findsASmallerFailureOfAnotherForm() {
        Predicate<Case> either = shows("1 -> 1 <: 1 -> 1").or(shows("\\x. x =>"));
        assertThat(shrink(LOCAL, either, "|- 1 -> 1 <: 1 -> 1")).containsExactly("|- 1 -> 1 <: 1 -> 1");
        assertThat(shrink(new Shrinker(BOUNDED), either, "|- 1 -> 1 <: 1 -> 1")).containsExactly("|- \\x. x =>");
    }

    @Test
    void aCaseOfSeveralPartsFindsAnotherFormInItsSource() {
        Case failing = Samples.read(BOUNDED, "|- 1 -> Bot <: Bot -> 1", "|- 1 -> Bot <: Bot -> 1");
        Case other = Samples.read(BOUNDED, "|- () () () =>", "|- \\x. x =>");
        Predicate<Case> either = subject -> subject.equals(failing) || subject.equals(other);
        Shrinker shrinker = new Shrinker(BOUNDED).withTries(500);
        assertThat(shrinker.shrink(failing, either)).isEqualTo(failing);
        assertThat(shrinker.drawingFrom((dice, size) -> new Drawn(other, "fixed"))
                        .shrink(failing, either))
                .isEqualTo(other);
    }

    @Test
    void anOpenConstructorMayKeepTwoArities() {
        Language open = BOUNDED.with(Language.Form.OPEN_CONSTRUCTORS);
        Case failing = Samples.read(open, "a, x : a |- Foo 1 <: Foo 1 (1 -> 1)");
        assertThat(Printer.ascii(new Shrinker(open).local().shrink(failing, shows("Foo 1 <: Foo 1 "))))
                .containsExactly("|- Foo 1 <: Foo 1 1");
    }

    @Test
    void withNoTriesTheCaseComesBackAsItIs() {
        Case failing = Samples.read(BOUNDED, "a |- a -> a <: Top");
        assertThat(new Shrinker(BOUNDED).withTries(0).shrink(failing, candidate -> {
                    throw new AssertionError("no try is allowed");
                }))
                .isEqualTo(failing);
    }

    @Test
    void theResultIsTheSameEveryTime() {
        Case failing = Samples.draw(BoundedCases.worklists(), 1, 40).get(0);
        Predicate<Case> fails =
                subject -> Size.in(BOUNDED).of(subject) % 7 == Size.in(BOUNDED).of(failing) % 7
                        && subject.first().length() > 3;
        Shrinker shrinker = new Shrinker(BOUNDED).withTries(1_000);
        assertThat(shrinker.shrink(failing, fails))
                .isEqualTo(shrinker.shrink(failing, fails))
                .isNotEqualTo(failing);
    }
}
