package dev.lemmacheck.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInCorpusTest {
    @Test
    void listsAndOpensTheCommittedFiles() throws IOException {
        assertThat(BuiltInCorpus.judgmentFiles()).contains("bounded.judgments", "dk.judgments", "elementary.judgments");
        try (BufferedReader text = TextFiles.reader(BuiltInCorpus.open("dk.judgments"))) {
            assertThat(text.lines()).contains("calculus dk");
        }
        assertThat(BuiltInCorpus.counterexamples())
                .allSatisfy(
                        name -> assertThat(BuiltInCorpus.counterexample(name).accounts())
                                .isNotNull());
        assertThatThrownBy(() -> BuiltInCorpus.open("none.json")).hasMessage("none.json: not in the built-in corpus");
    }

    @Test
    void listsAFolderInAJar(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a b#c%.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("cases/", "cases/z.json", "cases/dk/", "cases/dk/a.json", "other.json")) {
                out.putNextEntry(new JarEntry(name));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(Resources.under(loader, "cases/")).containsExactly("dk/a.json", "z.json");
            assertThatThrownBy(() -> Resources.under(loader, "none/")).hasMessageContaining("missing");
        }
    }
}
