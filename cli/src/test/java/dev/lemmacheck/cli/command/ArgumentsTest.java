package dev.lemmacheck.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    @Test
    void thoseThatTheLocaleLostAreRecovered() {
        byte[] line = "java\0-jar\0x.jar\0-e\0λx. x\0".getBytes(UTF_8);
        assertThat(Arguments.recovered(List.of("-e", "\uFFFD\uFFFDx. x"), line)).containsExactly("-e", "λx. x");
        assertThat(Arguments.recovered(List.of("-e", "\uFFFDy"), line)).containsExactly("-e", "\uFFFDy");
    }
}
