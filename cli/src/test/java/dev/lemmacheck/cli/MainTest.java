package dev.lemmacheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.cli.terminal.Output;
import dev.lemmacheck.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Invocation.of("--help").out()).contains("Usage: lemmacheck COMMAND", "  list ");
        assertThat(Invocation.of("list", "--help").out())
                .startsWith("Usage: lemmacheck list")
                .contains("--plugin")
                .isEqualTo(Invocation.of("help", "list").out());
        assertThat(Invocation.of("--version").out()).startsWith("lemmacheck ");
    }

    @Test
    void noCommandIsBadUsage() {
        assertThat(Invocation.of().status()).isEqualTo(2);
        assertThat(Invocation.of().err()).startsWith("Usage:");
    }

    @Test
    void aMisspeltNameGetsTheNearOnes() {
        assertThat(Invocation.of("lsit"))
                .isEqualTo(new Invocation(2, "", "lemmacheck: unknown command 'lsit'; did you mean list?\n"));
        assertThat(Invocation.of("list", "--calculs=x").err()).contains("did you mean --calculus?");
        assertThat(Invocation.of("list", "zzz").err()).contains("choose from calculi, properties, mutants");
    }

    @Test
    void anAtSignNamesNoFile() {
        assertThat(Invocation.of("list", "@pom.xml").err()).contains("unknown topic '@pom.xml'");
    }

    @Test
    void controlCharactersAreEscaped() {
        assertThat(Invocation.of("list", "\033[2J\r" + (char) 0x202e).err()).contains("'\\u001b[2J\\u000d\\u202e'");
    }

    @Test
    void aBugIsOneMessageAndStatusThree() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Failures.report(new IllegalStateException("oops"), Output.messages(err, Output.Look.PLAIN)))
                .isEqualTo(3);
        assertThat(err.toString(UTF_8)).startsWith("lemmacheck: internal error: IllegalStateException: oops\n");
    }

    @Test
    void aClosedPipeEndsQuietlyAndAFullDiskDoesNot() {
        assertThat(helpFailingWith("Broken pipe")).isEqualTo(new Invocation(141, "", ""));
        assertThat(helpFailingWith("No space left"))
                .isEqualTo(new Invocation(2, "", "lemmacheck: cannot write to standard output: No space left\n"));
    }

    private static Invocation helpFailingWith(String message) {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException(message);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                Output.results(broken, Output.Look.PLAIN),
                Output.messages(err, Output.Look.PLAIN));
        return new Invocation(Main.run(terminal, List.of("--help")), "", err.toString(UTF_8));
    }

    @Test
    void anArgumentThatTheLocaleLostIsRefused() {
        assertThat(Invocation.of("list", "\uFFFDy").err()).contains("LC_ALL=C.UTF-8");
    }
}
