package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @Test
    void printsAColumnForEachCalculusAndMarksDifferences() {
        Invocation tables = Invocation.of("tables", "-c", "dk", "-c", "superf");
        assertThat(tables.status()).isZero();
        assertThat(tables.out())
                .contains("A4   no  yes  \\x. x x", "D3   n/a yes  runST argST", "G13  no   yes*  (\\c.");
    }

    @Test
    void aDerivableRowThatAnIncompleteAlgorithmRejectsIsNoDisagreement() {
        String judgment = "|- let rec f = \\x. f in f =>";
        Invocation check = Invocation.of("check", "-c", "superf", "--json", "-e", judgment);
        assertThat(check.out()).contains("\"algorithmic\": \"reject\"", "\"declarative\": \"accept\"");
        assertThat(check.status()).isZero();
        assertThat(Invocation.fed("expect accept " + judgment, "check", "-c", "superf", "-")
                        .status())
                .isOne();
    }

    @Test
    void printsJson() {
        assertThat(Invocation.of("tables", "-c", "superf", "--json").out())
                .contains("{\"calculus\":\"superf\",\"verdict\":\"accept\",\"paper\":\"reject\",\"differs\":true}");
    }

    @Test
    void theReportShowsWhatTheRunStoredAsText(@TempDir Path folder) throws IOException {
        Path run = folder.resolve("run");
        Invocation.of("run", "-c", "superf", "-p", "eta", "--cases", "5", "--jobs", "1", "--out", run.toString());
        assertThat(run.resolve("index.html")).content().contains("Published examples", "<td class=\"differs\">yes*");

        Path stored = run.resolve("tables.json");
        Files.writeString(stored, Files.readString(stored).replace("\"G13\"", "\"<b>G13\""));
        Path copy = folder.resolve("copy");
        Invocation.of("report", run.toString(), "--out", copy.toString());
        assertThat(copy.resolve("index.html")).content().contains("&lt;b&gt;G13");
        assertThat(copy.resolve("tables.json")).exists();

        Files.writeString(stored, "{");
        assertThat(Invocation.of("report", run.toString()).status()).isZero();
        assertThat(run.resolve("index.html")).content().contains("tables.json: ");
    }
}
