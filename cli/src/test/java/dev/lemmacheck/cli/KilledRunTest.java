package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.Tally;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Signals real processes. Each is stopped on seeing some state of its folder, never after a set time. */
@DisabledOnOs(OS.WINDOWS)
class KilledRunTest {
    private static final List<String> RUN = List.of(
            "run",
            "-c",
            "bounded",
            "-p",
            "soundness",
            "-p",
            "completeness",
            "--mutant",
            "arrow-covariant",
            "--seed",
            "5");

    @TempDir
    Path temporary;

    private static List<String> arguments(Path out, String... more) {
        return Stream.of(RUN, List.of("--out", out.toString()), List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    private static Process start(Path out, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments(out, more));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void await(Process process, BooleanSupplier condition) throws InterruptedException {
        while (process.isAlive() && !condition.getAsBoolean()) {
            Thread.sleep(2);
        }
    }

    private static long casesStored(Path out) {
        return Files.exists(out.resolve(RunFolder.RESULTS))
                ? new RunFolder(out).results().results().get(0).tally().cases()
                : -1;
    }

    private static List<Object> outcome(Path out) {
        List<Object> all = new ArrayList<>();
        for (PropertyResult result : new RunFolder(out).results().results()) {
            Tally tally = result.tally();
            all.add(List.of(
                    tally.cases(),
                    tally.exercised(),
                    tally.inconclusive(),
                    tally.rules(),
                    tally.sizes(),
                    tally.findings()));
            tally.findings().forEach(finding -> all.add(new RunFolder(out).counterexample(finding.file())));
        }
        return all;
    }

    @Test
    void afterKillNineResumingEndsAsAnUnbrokenRunDoes() throws IOException, InterruptedException {
        String[] cases = {"--cases", "30000", "--jobs", "1", "--resume"};
        Path broken = temporary.resolve("broken");
        List<BooleanSupplier> moments = List.of(
                () -> Files.exists(broken),
                () -> Files.exists(broken.resolve(RunFolder.COUNTEREXAMPLES)),
                () -> casesStored(broken) > 0);
        for (BooleanSupplier moment : moments) {
            Process process = start(broken, cases);
            await(process, moment);
            process.destroyForcibly().waitFor();
        }
        assertThat(Invocation.of("run", "--resume", "--out", broken.toString()).status())
                .isOne();

        Path whole = temporary.resolve("whole");
        assertThat(Invocation.of(arguments(whole, "--cases", "30000").toArray(String[]::new))
                        .status())
                .isOne();
        assertThat(outcome(broken)).isEqualTo(outcome(whole));
    }

    @Test
    void sigtermFinishesTheReportAndTheFolderIsRefusedMeanwhile() throws IOException, InterruptedException {
        Path out = temporary.resolve("run");
        Process process = start(out, "--time", "8h");
        try (BufferedReader printed = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(printed.readLine()).isEqualTo("seed 5");
            await(process, () -> Files.exists(out.resolve(RunFolder.COUNTEREXAMPLES)));
            assertThat(Invocation.of("run", "--resume", "--out", out.toString()).err())
                    .contains("in use by another run");

            process.toHandle().destroy();
            assertThat(printed.lines())
                    .anyMatch(line -> line.startsWith("Interrupted."))
                    .last()
                    .isEqualTo("Report: " + out.resolve("index.html"));
            assertThat(process.waitFor()).isEqualTo(143);
        } finally {
            process.destroyForcibly();
        }
        JsonNode summary =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        assertThat(summary.get("results").findValuesAsText("status")).contains("falsified");
    }
}
