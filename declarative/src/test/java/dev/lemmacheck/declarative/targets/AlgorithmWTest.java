package dev.lemmacheck.declarative.targets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgorithmWTest {
    private static final JudgmentReader READER =
            new JudgmentReader(DkLanguages.DK.extended().with(Language.Form.OPEN_CONSTRUCTORS));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- \\x y. x                                 ; forall t t1. t -> t1 -> t
            |- \\f x. f (f x)                           ; forall t. (t -> t) -> t -> t
            |- let i = \\x. x in (i 1, i True)          ; (Int, Bool)
            |- let f = (\\x. x) (\\y. y) in f f          ; forall t. t -> t
            |- \\x. let y = x in y                      ; forall t. t -> t
            |- \\x. let f = \\y. x y in f ()             ; forall t. (1 -> t) -> t
            a, x : a, f : forall b. b -> [b] |- f x     ; [a]
            |- \\x. x x                                 ; none
            |- \\i. (i 1, i True)                       ; none
            |- \\x. let y = x in (y 1, y True)          ; none
            a, x : a, f : 1 -> 1 |- f x                 ; none
            f : (forall a. a) -> 1 |- f                 ; none
            |- (() : 1)                                 ; none
            f : T Int -> 1, x : T Int Int |- f x        ; none
            f : T Int Int -> 1, x : T Int |- f x        ; none
            """)
    void principalTypes(String text, String expected) {
        Worklist judgment = READER.read(text + " =>");
        assertThat(AlgorithmW.principal(judgment.rest(), ((Judgment.Infer) judgment.last()).term())
                        .map(Printer.ascii()::print)
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- forall a b. a -> b <: forall a. a -> a   ; true
            |- forall a. a -> a <: forall a b. a -> b   ; false
            |- forall a b. a -> b <: forall b a. a -> b ; true
            ^a |- ^a -> ^a <: forall a. a -> a          ; true
            |- 1 -> 1 <: forall a. a -> a               ; false
            a |- a -> a <: forall a. a -> a             ; false
            """)
    void instances(String text, boolean expected) {
        Judgment.Subtype types = (Judgment.Subtype) READER.read(text).last();
        assertThat(AlgorithmW.subsumes(types.left(), types.right())).isEqualTo(expected);
    }
}
