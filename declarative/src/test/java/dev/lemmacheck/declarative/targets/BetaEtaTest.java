package dev.lemmacheck.declarative.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BetaEtaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (\\x. x) ()                         ; ()
            \\x y. f x y                        ; f
            \\x. f x x                          ; \\x. f x x
            \\x y. f y x                        ; \\x. \\x1. f x1 x
            \\y. (\\x y. x) y                    ; \\x. \\x1. x
            let g = (f : 1) in (g @1, \\x. g x)  ; (f, f)
            (\\x. x x) (\\x. x x)                ; none
            """)
    void normalForms(String text, String expected) {
        Worklist judgment =
                new JudgmentReader(ElementaryLanguages.ELEMENTARY.extended()).read("f : 1 |- " + text + " =>");
        assertThat(BetaEta.normalForm(((Judgment.Infer) judgment.last()).term())
                        .map(Printer.ascii()::print)
                        .orElse("none"))
                .isEqualTo(expected);
    }
}
