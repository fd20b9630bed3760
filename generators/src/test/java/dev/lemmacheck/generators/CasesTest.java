package dev.lemmacheck.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.generators.structure.CaseShape;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
    private static final String PROFILES = "dev.lemmacheck.generators.Samples#profiles";

    private static String text(Cases cases, int count) {
        return Samples.draw(cases, count, 25).stream()
                .map(Printer::ascii)
                .toList()
                .toString();
    }

    @ParameterizedTest
    @MethodSource(PROFILES)
    void casesAreWellFormedAndOfTheSizeAskedFor(Profile profile) {
        for (Cases cases : List.of(profile.judgments(), profile.worklists())) {
            for (int size : List.of(12, 25, 80)) {
                List<Case> drawn = Samples.draw(cases, 200, size);
                drawn.forEach(subject -> Samples.assertWellFormed(subject, profile.language()));
                double mean = drawn.stream()
                        .mapToInt(Size.in(profile.language())::of)
                        .average()
                        .orElseThrow();
                assertThat(mean).isBetween(0.8 * size, 1.25 * size);
            }
            Samples.draw(cases, 30, -1).forEach(subject -> Samples.assertWellFormed(subject, profile.language()));
        }
    }

    @ParameterizedTest
    @MethodSource(PROFILES)
    void plainJudgmentsHaveTheShapeAskedFor(Profile profile) {
        assertThat(Samples.draw(profile.judgments(), 100, 20)).allMatch(CaseShape.JUDGMENTS::admits);
        assertThat(Samples.draw(profile.subtypings(), 100, 20))
                .allMatch(subject -> subject.first().last() instanceof Judgment.Subtype);
        assertThat(Samples.draw(profile.typings(), 100, 20))
                .noneMatch(subject -> subject.first().last() instanceof Judgment.Subtype);
    }

    /** A plugin may declare any set of forms and rules. */
    @Test
    void casesAndEditsAreWellFormedInAnyLanguage() {
        for (int index = 0; index < 100; index++) {
            Dice dice = Samples.dice(index);
            Language forms = Language.of(
                    "any",
                    Stream.of(Language.Form.values())
                            .filter(form -> dice.oneIn(2))
                            .toArray(Language.Form[]::new));
            Language language = dice.oneIn(2)
                    ? forms
                    : forms.withType("Void", 0).withType("Sum", 2).withTerm("Zero", 0);
            Profile profile = Profile.of(
                    language,
                    Stream.of(Profile.Rule.values())
                            .filter(rule -> dice.oneIn(2))
                            .toArray(Profile.Rule[]::new));
            for (Cases cases : List.of(profile.judgments(), profile.worklists())) {
                for (Case drawn : Samples.draw(cases, 15, 20)) {
                    Samples.assertWellFormed(drawn, language);
                    cases.edit(drawn, dice).ifPresent(edited -> Samples.assertWellFormed(edited, language));
                }
            }
        }
    }

    @Test
    void aCaseIsAFunctionOfItsDice() {
        assertThat(Samples.draw(BoundedCases.worklists(), 100, 30))
                .isEqualTo(Samples.draw(BoundedCases.worklists(), 100, 30));
    }

    @Test
    void theStyleOfABatchChangesItsMix() {
        Cases cases = BoundedCases.profile().subtypings();
        List<Long> withBot = IntStream.range(0, 12)
                .mapToObj(style -> IntStream.range(0, 200)
                        .filter(seed -> Printer.ascii(cases.draw(new Dice(Dice.mix(1, seed), style), 20)
                                        .subject())
                                .get(0)
                                .contains("Bot"))
                        .count())
                .toList();
        assertThat(Collections.max(withBot) - Collections.min(withBot)).isGreaterThan(30);
    }

    @Test
    void worklistsHaveEveryKindOfEntry() {
        assertThat(text(BoundedCases.worklists(), 300))
                .contains("~", "|> _ *", "=> _ <:", "@@")
                .containsPattern(", [a-d] <: \\^");
        assertThat(text(DkCases.profile().worklists(), 300))
                .contains(">^", "=>>")
                .containsPattern("\\^\\w+ = \\^");
    }

    @Test
    void aLiteralIsInferredOnItsOwnNowAndThen() {
        assertThat(Samples.draw(DkCases.judgments(), 1_000, 20))
                .filteredOn(subject ->
                        subject.first().last() instanceof Judgment.Infer infer && infer.term() instanceof Term.Literal)
                .hasSizeBetween(4, 40);
    }

    @Test
    void intAndBoolAppearOnlyWhenAsked() {
        assertThat(text(BoundedCases.judgments(), 300)).doesNotContain("Int", "Bool");
        assertThat(text(BoundedCases.profile().withIntAndBool().judgments(), 300))
                .contains("Int", "Bool", "True");
    }

    @Test
    void constructorsAppearWithoutAnyRecipe() {
        assertThat(text(Samples.sums().judgments(), 300)).contains("Sum ", "Inl ", "Inr ", "Case ");
    }

    @Test
    void anAddedRecipeIsUsed() {
        Term marker = new Term.Literal(Type.Base.INT, "42");
        Profile profile = Samples.sums()
                .withChecking(Recipe.of(
                        "Inl",
                        20,
                        Type.Con.class,
                        (terms, context, sum, size) -> new Term.Con("Inl", List.of(marker))));
        assertThat(text(profile.judgments(), 200)).contains("Inl 42");
    }

    @Test
    void addedSubtypingRecipesAreUsedEachInItsDirection() {
        Profile profile = DkCases.profile()
                .withSupertypes(Recipe.of("Up", 100, Type.Base.class, (maker, context, type, size) -> Type.Base.INT))
                .withSubtypes(Recipe.of("Down", 100, Type.Base.class, (maker, context, type, size) -> Type.Base.BOOL));
        List<Maker> makers = IntStream.range(0, 30)
                .mapToObj(index -> new Maker(profile, Samples.dice(index)))
                .toList();
        assertThat(makers.stream().map(maker -> maker.supertype(Worklist.EMPTY, Type.Base.UNIT)))
                .contains(Type.Base.INT)
                .doesNotContain(Type.Base.BOOL);
        assertThat(makers.stream().map(maker -> maker.subtype(Worklist.EMPTY, Type.Base.UNIT)))
                .contains(Type.Base.BOOL)
                .doesNotContain(Type.Base.INT);
    }

    @Test
    void aRestrictedSourceKeepsToTheSmallerLanguage() {
        Language smaller =
                BoundedLanguages.BOUNDED.extended().without(Language.Form.TYPE_ABSTRACTION, Language.Form.BOUNDS);
        Cases own = BoundedCases.profile()
                .cases(
                        "own",
                        (maker, size) ->
                                Case.of(maker.inferring(Worklist.EMPTY, size).infers()));
        Cases both = Mixture.restricted(Mixture.of(1, BoundedCases.judgments()).or(1, own), smaller);
        Samples.draw(both, 200, 20).forEach(subject -> Samples.assertWellFormed(subject, smaller));
        assertThat(text(both, 200)).contains("@", "Top").doesNotContain("let");
    }

    @Test
    void aSourceWithNothingInTheLanguageIsRefused() {
        Case top = Samples.read(BoundedLanguages.BOUNDED, "|- 1 <: Top");
        Cases none = Mixture.restricted((dice, size) -> new Drawn(top, "fixed"), DkLanguages.DK);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> none.draw(Samples.dice(0), 10))
                .withMessage("none of 10000 generated cases keeps to the forms of dk");
    }
}
