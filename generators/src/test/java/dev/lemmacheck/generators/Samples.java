package dev.lemmacheck.generators;

import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.dk.DkLanguages;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Profiles and seeded cases for the tests. */
public final class Samples {
    private Samples() {}

    /** A user's calculus: sums, with no recipe for them. */
    public static Profile sums() {
        Language language = DkLanguages.DK
                .withType("Sum", 2)
                .withTerm("Inl", 1)
                .withTerm("Inr", 1)
                .withTerm("Case", 3);
        return DkCases.profile().in(language);
    }

    public static Stream<Named<Profile>> profiles() {
        Language plain = BoundedLanguages.BOUNDED.without(Language.Form.TYPE_APPLICATION, Language.Form.TOP_AND_BOT);
        return Stream.of(
                Named.of("bounded", BoundedCases.profile()),
                Named.of("bounded-mono", BoundedCases.mono()),
                Named.of("bounded-naive", BoundedCases.naive()),
                Named.of(
                        "bounded, extended",
                        BoundedCases.profile()
                                .in(BoundedLanguages.BOUNDED.extended())
                                .withIntAndBool()),
                Named.of("bounded, cut down", BoundedCases.profile().in(plain)),
                Named.of("elementary", ElementaryCases.profile()),
                Named.of("dk", DkCases.profile()),
                Named.of("dk-noinfer", DkCases.noInfer()),
                Named.of("dk-tapp", DkCases.typeApplication()),
                Named.of("dk-worklist", DkCases.worklist()),
                Named.of("dk with sums", sums()));
    }

    public static Dice dice(int index) {
        return new Dice(Dice.mix(1, index), Dice.mix(2, index / 50));
    }

    public static List<Case> draw(Cases cases, int count, int size) {
        return IntStream.range(0, count)
                .mapToObj(index -> cases.draw(dice(index), size).subject())
                .toList();
    }

    public static Case read(Language language, String... parts) {
        return new JudgmentReader(language).readCase(List.of(parts));
    }

    public static void assertWellFormed(Case subject, Language language) {
        for (Worklist part : subject.judgments()) {
            WellFormed.fault(part, language).ifPresent(fault -> {
                throw new AssertionError(fault + ": " + Printer.ascii(subject));
            });
        }
    }
}
