package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @TempDir
    Path temporary;

    @ParameterizedTest
    @CsvSource({
        "rep, replay report",
        "run --ex, --exhaustive",
        "run -c bounded-p, bounded-printed",
        "run -p transit, transitivity"
    })
    void bashCompletesCommandsOptionsAndNames(String typed, String offered) throws IOException, InterruptedException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "older versions of bash cannot run the script");
        Path script = Files.writeString(
                temporary.resolve("completion"), Invocation.of("completion").out());
        String press =
                "source \"$0\"; COMP_WORDS=(lemmacheck $1); COMP_LINE=\"lemmacheck $1\"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                        + " _complete_lemmacheck; echo \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("bash", "-c", press, script.toString(), typed).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(offered);
        assertThat(bash.waitFor()).isZero();
    }
}
