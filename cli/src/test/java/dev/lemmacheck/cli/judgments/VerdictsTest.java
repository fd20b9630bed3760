package dev.lemmacheck.cli.judgments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            accept  ; accept  ; accept ; fine
            accept  ; unknown ; accept ; fine
            reject  ; unknown ; accept ; expected accept
            accept  ; accept  ; reject ; expected reject
                    ; unknown ; accept ; fine
            accept  ; reject  ;        ; the two sides disagree
            diverge ; unknown ;        ; the algorithm reaches no verdict
            crash   ; accept  ;        ; the algorithm crashes
            """)
    void anUnknownIsNeverAMissByItself(String algorithmic, String declarative, String expected, String problem) {
        Verdicts verdicts = new Verdicts(
                algorithmic == null ? null : new Verdicts.Side(algorithmic, null, null, null),
                new Verdicts.Side(declarative, null, null, null),
                List.of(),
                false);
        assertThat(verdicts.problem(expected).orElse("fine")).isEqualTo(problem);
    }
}
