package dev.lemmacheck.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    @TempDir
    Path root;

    @Test
    void locatesAFileThatIsNotThereYet() {
        assertThat(new RunFolder(root.resolve("new")).locate("counterexamples/a.json"))
                .isEqualTo(root.resolve("new/counterexamples/a.json"));
    }

    @Test
    void neverLeavesTheFolder() throws IOException {
        Path run = Files.createDirectory(root.resolve("run"));
        Path other = Files.writeString(root.resolve("other.json"), "");
        Files.createSymbolicLink(run.resolve("link.json"), other);
        Files.createSymbolicLink(run.resolve("up"), root);
        for (String file : List.of("../other.json", "a/../../other.json", other.toString(), "link.json", "up/new")) {
            assertThatThrownBy(() -> new RunFolder(run).counterexample(file))
                    .hasMessage(file + ": refused: it lies outside the run's folder");
        }
        assertThatThrownBy(() -> new RunFolder(run).counterexample("a\0b")).hasMessageContaining("not a file name");
        assertThatThrownBy(() -> new RunFolder(run).counterexample("")).hasMessageEndingWith("it is not a file");
    }
}
