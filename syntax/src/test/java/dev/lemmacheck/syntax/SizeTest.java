package dev.lemmacheck.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |- 1 <: 1                    ; 3 ; 3
            a |- forall b. b <: a        ; 7 ; 5
            x : 1 -> 1 |- x () =>        ; 8 ; 8
            |- /\\a. \\x. x : a -> a =>  ; 8 ; 7
            """)
    void countsAnUnwrittenTopOnlyWhereThereAreBounds(String text, int bounded, int elementary) {
        Worklist judgment = new JudgmentReader(ElementaryLanguages.ELEMENTARY).read(text);
        assertThat(Size.in(BoundedLanguages.BOUNDED).of(judgment)).isEqualTo(bounded);
        assertThat(Size.in(ElementaryLanguages.ELEMENTARY).of(judgment)).isEqualTo(elementary);
    }
}
