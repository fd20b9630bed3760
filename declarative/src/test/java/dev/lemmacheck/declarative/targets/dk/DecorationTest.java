package dev.lemmacheck.declarative.targets.dk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.TypeAssignment;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecorationTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f : forall a. a -> a |- (f : 1 -> 1) ()                    ; f : forall a. a -> a |- (f : 1 -> 1) () =>
            g : (1 -> 1) -> 1 |- g (\\x. x : 1 -> 1)                    ; g : (1 -> 1) -> 1 |- g (\\x. x) =>
            a |- ((\\x. x : a -> a) : forall b. b -> b)                 ; a |- (\\x. x : forall a. a -> a) =>
            a |- ((\\x. (\\y. y : a -> a) x : a -> a) : forall b. b -> b) ; a, cut : forall a. a -> a |- ((cut : forall a. a -> a) : forall a. a -> a) => AND a, a1 |- \\x. (\\y. y : a1 -> a1) x <= a1 -> a1
            """)
    void annotatesWhatMustSynthesise(String text, String expected) {
        Worklist encoded = new JudgmentReader(DkLanguages.DK).read(text + " =>");
        TargetTerm derivation = Encoding.QUANTIFIER_STEPS.decode(
                new TypeAssignment(), encoded.rest(), ((Judgment.Infer) encoded.last()).term());
        assertThat(Decoration.of(encoded.rest(), derivation).stream()
                        .map(each -> Printer.ascii().print(each)))
                .containsExactly(expected.split(" AND "));
    }
}
