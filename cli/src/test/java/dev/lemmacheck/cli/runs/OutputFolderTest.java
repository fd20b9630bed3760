package dev.lemmacheck.cli.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @Test
    void runsThatStartInTheSameSecondGetAFolderEach(@TempDir Path runs) {
        assertThat(OutputFolder.create(runs, "noon")).isEqualTo(runs.resolve("noon"));
        assertThat(OutputFolder.create(runs, "noon")).isEqualTo(runs.resolve("noon-2"));
    }
}
