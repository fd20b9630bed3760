package dev.lemmacheck.algorithmic.dkworklist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.worklist.Outcomes;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DkWorklistAlgorithmsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- forall a. a <: forall a. a                 ; accept
            |- forall a b. a -> b <: forall b a. a -> b   ; accept
            |- 1 <: forall a. 1                           ; accept
            |- \\x. (x : forall a. a -> a) x =>           ; stuck at a <: ^p
            |- \\x. x <= forall a. a -> forall a. a       ; stuck at a <: a1
            |- \\x. \\y. x =>                             ; ^p -> ^p1 -> ^p
            """)
    void decides(String judgment, String result) {
        assertThat(Outcomes.of(DkWorklistAlgorithms.dkWorklist(), DkLanguages.DK_WORKLIST, judgment))
                .isEqualTo(result);
    }
}
