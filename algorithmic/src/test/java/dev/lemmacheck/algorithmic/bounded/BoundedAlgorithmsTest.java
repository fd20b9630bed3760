package dev.lemmacheck.algorithmic.bounded;

import static dev.lemmacheck.syntax.bounded.BoundedLanguages.BOUNDED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.algorithmic.worklist.Outcomes;
import dev.lemmacheck.syntax.RuleLabel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedAlgorithmsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- Int <: Bool                                                  ; stuck at Int <: Bool
            |- forall a b. a -> b <: forall b a. a -> b                     ; stuck at b <: a
            |- forall (a <: Bot). a <: Top                                  ; accept
            |- forall (a <: Bot). a <: 1                                    ; stuck at 1 <: Bot
            b <: forall (c <: 1). c -> 1 |- forall a. a <: b                ; stuck at ^p <: b
            ^a, b |- ^a <: b                                                ; stuck at ^a <: b
            ^a |- ^a <: 1 -> ^a                                             ; stuck at ^a <: 1 -> ^a
            ^a, b, ^c |- ^c <: b |- ^a <: ^c -> 1                           ; stuck at ^c <: b
            ^a, b <: ^a |- b <: 1 |- ^a <: 1                                ; accept
            |- \\x. x <= forall a. a -> a                                   ; stuck at \\x. x <= forall a. a -> a
            |- (() () : Top) =>                                             ; stuck at 1 |> _ * () =>> _ <: Top
            |- \\f. f 1 =>                                                  ; (Int -> ^q) -> ^q
            f : forall a (b <: a -> a). b -> a -> a, i : Int -> Int |- f i => ; Int -> Int
            |- /\\(a <: Int). \\x. x : a -> Int =>                          ; forall (a <: Int). a -> Int
            a <: forall (b <: Int). b -> b, x : a |- x @Int =>              ; Int -> Int
            a <: forall (b <: Int). b -> b, x : a |- x @Bool =>             ; stuck at Bool <: Int
            x : Bot |- x @1 () =>                                           ; Bot
            """)
    void decides(String judgment, String result) {
        assertThat(Outcomes.of(BoundedAlgorithms.bounded(), BOUNDED, judgment)).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- forall a. a <: 1                             ; 11 13 8
            |- forall (a <: 1). a <: forall (a <: 1). a     ; 12 4 4 5 1
            ^a |- ^a <: Bot -> 1                            ; 15 10 9 13 2
            |- (\\x. x) () =>                               ; 25 27 17 21 13 3 28 33 17 24 14
            """)
    void firesThePapersRules(String judgment, String rules) {
        assertThat(Outcomes.rules(BoundedAlgorithms.bounded(), BOUNDED, judgment))
                .isEqualTo(rules);
    }

    @Test
    void listsThePapersRulesInOrder() {
        List<RuleLabel> rules = BoundedAlgorithms.bounded().rules();
        assertThat(rules)
                .extracting(RuleLabel::name)
                .isEqualTo(
                        IntStream.rangeClosed(1, 36).mapToObj(String::valueOf).toList());
        assertThat(rules.get(12).text()).isEqualTo("G, ^a <: t  -->  {t/^a}G  when t is a monotype, ^a not in t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- 1 <: Top                              ; (0, 0, 0, 3)
            ^a |- ^a <: Top -> 1                     ; (0, 0, 3, 6)
            a <: Top -> 1 |- a <: 1                  ; (0, 0, 2, 7)
            |- forall (a <: 1). a -> a <: Top        ; (0, 0, 3, 13)
            x : 1 |- x x <= 1                        ; (3, 2, 0, 3)
            x : 1 |- x => _ |> _ * x =>>             ; (2, 5, 0, 2)
            """)
    void measures(String judgment, String measure) {
        Step first = BoundedAlgorithms.bounded()
                .run(Outcomes.read(BOUNDED, judgment))
                .steps()
                .get(0);
        assertThat(first.measure()).contains(measure);
    }

    @Test
    void onlyThePrintedOrderOfRule12Loops() {
        String ghelli = "x <: (forall a. (forall (b <: a). b) -> 1) -> 1 |- x <: (forall (c <: x). c) -> 1";
        assertThat(Outcomes.of(BoundedAlgorithms.printed(), BOUNDED, ghelli)).isEqualTo("loop");
        assertThat(Outcomes.of(BoundedAlgorithms.bounded(), BOUNDED, ghelli)).isEqualTo("stuck at Top <: x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            b <: 1 |- forall (a <: 1). a -> a <: b -> b            ; stuck at 1 <: b ; accept
            b <: 1 |- forall (a <: 1). a -> a -> a <: b -> 1 -> 1  ; accept          ; stuck at 1 <: b
            b <: 1, ^a |- 1 <: ^a |- b <: ^a                       ; accept          ; stuck at 1 <: b
            b <: 1, ^a |- 1 <: ^a |- b <: ^a |- ^a <: 1            ; accept          ; accept
            """)
    void theMonotypeVariantSolvesByBoundedVariables(String judgment, String inBounded, String inMono) {
        assertThat(Outcomes.of(BoundedAlgorithms.bounded(), BOUNDED, judgment)).isEqualTo(inBounded);
        assertThat(Outcomes.of(BoundedAlgorithms.mono(), BOUNDED, judgment)).isEqualTo(inMono);
    }
}
