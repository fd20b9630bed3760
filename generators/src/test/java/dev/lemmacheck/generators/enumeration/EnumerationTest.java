package dev.lemmacheck.generators.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.generators.structure.CaseShape;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnumerationTest {
    static Stream<Named<Profile>> profiles() {
        Language users = DkLanguages.DK
                .withType("Sum", 2)
                .withTerm("Inl", 1)
                .with(Language.Form.LET, Language.Form.ANNOTATED_LAMBDAS);
        return Stream.of(
                Named.of("bounded", BoundedCases.profile()),
                Named.of(
                        "bounds without Top",
                        BoundedCases.profile().in(BoundedLanguages.BOUNDED.without(Language.Form.TOP_AND_BOT))),
                Named.of("elementary", ElementaryCases.profile()),
                Named.of("dk-worklist", DkCases.worklist()),
                Named.of("dk with more forms", DkCases.profile().in(users)));
    }

    private static List<Worklist> all(Cases cases, int size, boolean parallel) {
        Enumeration listing = cases.upTo(size).orElseThrow();
        LongStream positions = LongStream.range(0, listing.positions());
        return (parallel ? positions.parallel() : positions)
                .mapToObj(listing::at)
                .flatMap(Optional::stream)
                .map(Case::first)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void listsWhatBruteForceFindsOnceEachAndSmallestFirst(Profile profile) {
        Set<Worklist> expected = new BruteForce(profile.language()).upTo(6);
        assertListed(profile, profile.worklists(), expected);
        expected.removeIf(worklist -> !CaseShape.JUDGMENTS.admits(Case.of(worklist)));
        assertListed(profile, profile.judgments(), expected);
        expected.removeIf(worklist -> worklist.last() instanceof Judgment.Subtype);
        assertListed(profile, profile.typings(), expected);
    }

    private static void assertListed(Profile profile, Cases cases, Set<Worklist> expected) {
        List<Worklist> listed = all(cases, 6, false);
        assertThat(listed).hasSameSizeAs(expected);
        assertThat(new HashSet<>(listed.stream().map(Renaming::numbered).toList()).equals(expected))
                .isTrue();
        assertThat(listed.stream().map(Size.in(profile.language())::of).toList())
                .isSorted();
    }

    @Test
    void theSmallestJudgmentsOfDk() {
        assertThat(all(DkCases.profile().judgments(), 3, false).stream()
                        .map(worklist ->
                                Printer.ascii(Renaming.tidy(Case.of(worklist))).get(0)))
                .containsExactly("|- () =>", "|- 1 <: 1", "|- () <= 1", "|- \\x. () =>", "|- \\x. x =>", "a |- () =>");
    }

    @Test
    void threadsSeeTheSameCases() {
        assertThat(all(BoundedCases.worklists(), 6, true)).isEqualTo(all(BoundedCases.worklists(), 6, false));
    }

    @Test
    void theLastPositionOfAVastListingIsAtHand() {
        Enumeration listing = BoundedCases.judgments().upTo(18).orElseThrow();
        assertThat(listing.positions()).isGreaterThan(1L << 36);
        assertThat(listing.at(listing.positions() - 1).map(Size.in(BoundedLanguages.BOUNDED)::of))
                .contains(18);
    }

    @Test
    void aSizeThatCannotBeCountedIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundedCases.judgments().upTo(Integer.MAX_VALUE))
                .withMessageStartingWith("there are too many cases of bounded up to size 2147483647 to count");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoundedCases.judgments().upTo(-1));
    }
}
