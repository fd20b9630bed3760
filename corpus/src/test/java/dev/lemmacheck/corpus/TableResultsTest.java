package dev.lemmacheck.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableResultsTest {
    @Test
    void readsFormatOne(@TempDir Path folder) throws IOException {
        try (InputStream sample = TableResultsTest.class.getResourceAsStream("/formats/tables-1.json")) {
            Files.copy(sample, folder.resolve(TableResults.FILE));
        }
        TableResults.Row row = TableResults.in(new RunFolder(folder))
                .orElseThrow()
                .tables()
                .get(0)
                .rows()
                .get(0);
        assertThat(row.term()).isEqualTo("choose id auto");
        assertThat(row.cells()).extracting(TableResults.Cell::brief).containsExactly("yes*", "no");
    }
}
