package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GenerateCommandTest {
    static Stream<String> calculi() {
        return Catalog.builtIn().calculi().stream().map(Calculus::name);
    }

    @ParameterizedTest
    @MethodSource("calculi")
    void aSuitePassesCheck(String calculus) {
        String suite = Invocation.of("generate", "-c", calculus, "--cases", "40", "--seed", "1", "--verdicts")
                .out();
        assertThat(suite.lines().filter(line -> line.startsWith("expect ")))
                .hasSize(40)
                .doesNotHaveDuplicates();
        assertThat(suite).contains("expect accept", "expect reject");
        assertThat(Invocation.fed(suite, "check", "-").status()).isZero();
    }

    @Test
    void theSeedDecidesTheSuite() {
        Function<String, List<String>> suite =
                seed -> Invocation.of("generate", "-c", "dk", "--cases", "5", "--seed", seed)
                        .out()
                        .lines()
                        .skip(1)
                        .toList();
        assertThat(suite.apply("1")).isEqualTo(suite.apply("1")).isNotEqualTo(suite.apply("2"));
    }

    @Test
    void jsonLinesCarryTheVerdictTheTreeAndTheDialectsText() throws IOException {
        List<String> lines = Invocation.of(
                        "generate",
                        "-c",
                        "dk",
                        "--cases",
                        "5",
                        "--seed",
                        "1",
                        "--verdicts",
                        "--json",
                        "--dialect",
                        "../examples/dialects/haskell.dialect")
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(5);
        for (String line : lines) {
            JsonNode each = new ObjectMapper().readTree(line);
            assertThat(each.at("/tree/form").asText()).isEqualTo("infer");
            String inDialect = each.get("text").asText();
            assertThat(Invocation.of(
                                    "check",
                                    "-c",
                                    "dk",
                                    "-e",
                                    "expect " + each.get("verdict").asText() + " " + inDialect)
                            .status())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aDialectReadsAlikeHoweverItWasSaved(String encoding, @TempDir Path folder) throws IOException {
        Path clean = Path.of("../examples/dialects/haskell.dialect");
        String text =
                ("# café\n" + Files.readString(clean)).replace("\n", " \r\n").replace(" = ", "\t=\u00a0");
        Path saved = Files.write(folder.resolve("saved.dialect"), text.getBytes(Charset.forName(encoding)));
        Function<Path, Invocation> suite = dialect -> Invocation.of(
                "generate", "-c", "dk", "--cases", "3", "--seed", "1", "--json", "--dialect", dialect.toString());
        assertThat(suite.apply(saved).status()).isZero();
        assertThat(suite.apply(saved)).isEqualTo(suite.apply(clean));
    }

    @Test
    void askingForNoCaseIsBadUsage() {
        Invocation run = Invocation.of("generate", "-c", "dk", "--cases", "0");
        assertThat(run).isEqualTo(new Invocation(2, "", "lemmacheck: --cases must be at least 1, not 0\n"));
    }
}
