package dev.lemmacheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.cli.terminal.Output;
import dev.lemmacheck.generators.Dice;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    private static final String CLEAN = """
            -- café
            calculus dk # by name
            assume id : forall a. a -> a

            expect accept |- id () <= 1
            expect reject |- () () =>
            """;

    private static Invocation check(String text) {
        return Invocation.fed(text, "check", "-");
    }

    private static Invocation check(InputStream in) {
        return Invocation.on(in, Output.Look.PLAIN, "check", "-");
    }

    @Test
    void followsItsDirectives() {
        assertThat(check(CLEAN).status()).isZero();
        assertThat(check(CLEAN).out())
                .startsWith("<stdin>:5: |- id () <= 1\n")
                .endsWith("2 judgments: 1 accepted, 1 rejected\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void everyEncodingReadsAlike(String encoding) {
        assertThat(check(new ByteArrayInputStream(CLEAN.getBytes(Charset.forName(encoding)))))
                .isEqualTo(check(CLEAN));
    }

    @Test
    void everyLineEndAndSpaceReadsAlike() {
        assertThat(List.of(
                        (char) 0xfeff + CLEAN,
                        CLEAN.replace("\n", "\r\n"),
                        CLEAN.replace('\n', '\r'),
                        CLEAN.replace(' ', '\t'),
                        CLEAN.replace(' ', (char) 0xa0),
                        CLEAN.strip()))
                .map(ScriptTest::check)
                .containsOnly(check(CLEAN));
    }

    @Test
    void aMissedExpectationFails() {
        Invocation run = check("expect reject\n-- on the next judgment\n1 <: 1\n1 <: 1");
        assertThat(run.status()).isOne();
        assertThat(run.out()).containsOnlyOnce("FAILED: expected reject").endsWith("; 1 not as expected\n");
    }

    @Test
    void aBadLineIsPlacedAndTheRestAreChecked() {
        Invocation run = check("1 <: 1\nexpect accept a |- a <: b\n1 <: Top\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEqualTo("""
                <stdin>:2:25: unbound type variable b
                expect accept a |- a <: b
                                        ^
                """);
        assertThat(run.out()).endsWith("2 judgments: 2 accepted, 0 rejected\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            expect acept 1 <: 1 ; <stdin>:1:8: expected 'accept' or 'reject'
            expect accept       ; <stdin>:1:1: no judgment follows 'expect accept'
            assume              ; <stdin>:1:7: expected a declaration
            assume x : a        ; <stdin>:1:12: unbound type variable a
            calculus dkk        ; <stdin>:1:10: unknown calculus 'dkk'
            -- nothing          ; lemmacheck: nothing was checked
            """)
    void aBadDirectiveIsReported(String line, String message) {
        assertThat(check(line).err()).startsWith(message);
        assertThat(check(line).status()).isEqualTo(2);
    }

    @Test
    void aDirectivesWordMayBeAVariable() {
        assertThat(check("assume : 1 |- assume =>\nexpect, calculus |- expect <: expect")
                        .out())
                .endsWith("2 accepted, 0 rejected\n");
    }

    @Test
    void assumptionsOutliveAChangeOfCalculusWhereTheyCan() {
        Invocation run = check("assume x : 1\nassume y : Top\ncalculus dk\nexpect accept x");
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEqualTo("<stdin>:3: note: the assumption of line 2 is dropped: dk has no Top or Bot\n");
    }

    @Test
    void theOptionOverrulesTheFile() {
        Invocation run = Invocation.fed(CLEAN, "check", "-c", "dk-worklist", "--json", "-");
        assertThat(run.out().lines()).hasSize(2).allMatch(line -> line.contains("\"calculus\": \"dk-worklist\""));
        assertThat(run.err()).contains("-c overrules 'calculus dk'");
    }

    @Test
    void anUnreadableFileDoesNotStopTheOthers() {
        Invocation run = Invocation.fed("1 <: 1", "check", "missing.judgments", "src", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("missing.judgments: cannot read: no such file", "src: cannot read");
        assertThat(run.out()).contains("1 accepted");
    }

    @Test
    void anOverlongLineIsSkipped() {
        byte[] megabyte = "x".repeat(1 << 20).getBytes(UTF_8);
        List<InputStream> parts = new ArrayList<>();
        IntStream.range(0, 20).forEach(each -> parts.add(new ByteArrayInputStream(megabyte)));
        parts.add(new ByteArrayInputStream("\n1 <: 1".getBytes(UTF_8)));
        Invocation run = check(new SequenceInputStream(Collections.enumeration(parts)));
        assertThat(run.err()).isEqualTo("<stdin>:1:1: longer than the limit of 1048576 characters\n");
        assertThat(run.out()).startsWith("<stdin>:2: |- 1 <: 1");
    }

    @Test
    void nestingOfAThousandIsCheckedAndMuchMoreIsRefused() {
        String deep = "(1 -> ".repeat(1000) + "1" + ")".repeat(1000);
        assertThat(check("expect accept " + deep + " <: " + deep).status()).isZero();
        assertThat(check("(".repeat(100_000)).err())
                .contains("nested deeper than the limit")
                .hasSizeLessThan(400);
    }

    @Test
    void noMixOfPiecesIsAnInternalError() {
        List<String> pieces = List.of(
                "\n",
                "\n",
                "\r",
                " ",
                "expect ",
                "accept ",
                "assume ",
                "calculus ",
                "dk",
                "x",
                " : ",
                "1",
                " <: ",
                "|-",
                "(",
                ")",
                "--",
                "\033",
                "\0",
                "λ",
                "😀",
                ",");
        Dice dice = new Dice(1, 0);
        for (int round = 0; round < 10; round++) {
            Invocation run =
                    check(Stream.generate(() -> dice.pick(pieces)).limit(400).collect(Collectors.joining()));
            assertThat(run.status()).as(run.err()).isLessThan(3);
            assertThat(run.out() + run.err()).doesNotContain("\033", "\0", "\r");
        }
    }
}
