package dev.lemmacheck.properties.superf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            |- (\\x. x) 1 <= Int                                        ; VALUE
            |- if True then 1 else 1 1 =>                               ; VALUE
            |- def x = 1 1 in () =>                                     ; VALUE
            |- let x = 1 1 in () =>                                     ; STUCK
            |- if 1 then () else () =>                                  ; STUCK
            inc : Int -> Int |- inc True =>                             ; STUCK
            id : forall a. a -> a |- (id 1, id True) <= (Int, Bool)     ; VALUE
            id : forall a. a -> a |- id 1 <= Bool                       ; STUCK
            |- \\x. 1 <= forall a. a -> a                               ; STUCK
            |- \\x y. x <= forall a b. a -> b -> a                      ; VALUE
            |- \\x y. y <= forall a b. a -> b -> a                      ; STUCK
            |- [Int] <: [Top]                                           ; VALUE
            |- Ref Int <: Ref Top                                       ; STUCK
            nil : forall a. [a], head : forall a. [a] -> a |- head nil => ; NO_RESULT
            |- (\\x. x x) (\\x. x x) =>                                 ; OUT_OF_STEPS
            |- let rec f = \\x. f x in f 1 =>                           ; OUT_OF_STEPS
            """)
    void runs(String judgment, String ending) {
        assertThat(Evaluator.run(new JudgmentReader(SuperfLanguages.SUPERF).read(judgment), true)
                        .map(stop -> stop.reason().name())
                        .orElse("VALUE"))
                .isEqualTo(ending);
    }
}
