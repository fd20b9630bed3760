package dev.lemmacheck.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void symbolsAndColourNeedATerminal() {
        assertThat(Output.Look.of(true, "UTF-8", Map.of())).isEqualTo(new Output.Look(true, true, true));
        assertThat(Output.Look.of(true, "UTF-8", Map.of("NO_COLOR", "1")))
                .isEqualTo(new Output.Look(true, true, false));
        assertThat(Output.Look.of(true, "ANSI_X3.4-1968", Map.of())).isEqualTo(new Output.Look(true, false, true));
        assertThat(Output.Look.of(false, "UTF-8", Map.of())).isEqualTo(Output.Look.PLAIN);
    }
}
