package dev.lemmacheck.algorithmic.elementary;

import static dev.lemmacheck.syntax.elementary.ElementaryLanguages.ELEMENTARY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.worklist.Outcomes;
import dev.lemmacheck.syntax.RuleLabel;
import dev.lemmacheck.syntax.Worklist;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementaryAlgorithmsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- Int <: Bool                                          ; stuck at Int <: Bool
            b |- forall a. a -> a <: b -> b                         ; accept
            ~b |- forall a. a -> a <: b -> b                        ; stuck at b <: ^p
            ^a, b |- ^a <: b                                        ; stuck at ^a <: b
            ^a |- ^a -> 1 <: ^a                                     ; stuck at ^a -> 1 <: ^a
            |- \\x. x <= forall a. a -> a                           ; accept
            |- (() () : Top) =>                                     ; Top
            x : Bot |- x (() ()) @1 =>                              ; Bot
            |- \\x. x @Int 3 True <= (forall a b. a -> b -> a) -> Int ; accept
            |- \\x. x @Int 3 True <= (forall b a. a -> b -> a) -> Int ; stuck at Bool <: Int
            id : forall a. a -> a |- id @(forall a. a -> a) id =>   ; forall a. a -> a
            """)
    void decides(String judgment, String result) {
        assertThat(Outcomes.of(ElementaryAlgorithms.elementary(), ELEMENTARY, judgment))
                .isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^a |- ^a <: 1 -> 1                    ; 14 10 20 21
            ^a, ^b |- ^a <: ^b                    ; 16 2
            ^a, ^b |- ^b <: ^a                    ; 17 2
            |- forall a. a <: forall a. a         ; 12 7 3
            |- \\x. x <= forall a. a -> a         ; 23 24 22 27 6 4 1
            """)
    void firesThePapersRules(String judgment, String rules) {
        assertThat(Outcomes.rules(ElementaryAlgorithms.elementary(), ELEMENTARY, judgment))
                .isEqualTo(rules);
    }

    @Test
    void listsThePapersRulesInOrder() {
        assertThat(ElementaryAlgorithms.elementary().rules())
                .extracting(RuleLabel::name)
                .isEqualTo(
                        IntStream.rangeClosed(1, 39).mapToObj(String::valueOf).toList());
    }

    @Test
    void measures() {
        Worklist input = Outcomes.read(ELEMENTARY, "^a, x : Top |- x <= forall b. b -> Bot");
        assertThat(ElementaryAlgorithms.elementary().rank(input).orElseThrow()).hasToString("(1, 2, 1, 1, 1, 7)");
    }
}
