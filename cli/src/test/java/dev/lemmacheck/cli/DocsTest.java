package dev.lemmacheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.corpus.BuiltInCorpus;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Symbols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the pages that describe the catalog, and the corpus, true to it. */
class DocsTest {
    private static final List<Calculus> CALCULI = Catalog.builtIn().calculi();
    private static final Path DOCS = Path.of("..", "docs");

    @Test
    void thePropertiesPageListsEveryProperty() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Properties

                Every property, as `lemmacheck list properties` gives it. A test keeps this page equal to the code.
                `G` is a context or a worklist. Those that are refuted are explained in the [errata](errata.md).
                """);
        for (Calculus calculus : CALCULI) {
            page.append("\n## " + calculus.name() + "\n\n" + calculus.summary()
                    + ".\n\n| Property | Source | Expected | Statement |\n|---|---|---|---|\n");
            for (Property property : calculus.properties().get()) {
                String statement = Symbols.unicode(property.statement()).replaceAll("[|*_<\\[`~]", "\\\\$0");
                page.append(String.join(
                        " | ",
                        "| `" + property.name() + "`",
                        property.source(),
                        property.expected().name().toLowerCase(Locale.ROOT),
                        statement + " |\n"));
            }
        }
        Path fresh =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("properties.md"), page);
        assertThat(DOCS.resolve("properties.md"))
                .as("copy %s over it", fresh.toAbsolutePath())
                .hasSameTextualContentAs(fresh);
    }

    @Test
    void everyRefutedPropertyIsInTheCorpusAndTheErrata() throws IOException {
        String errata = Files.readString(DOCS.resolve("errata.md"));
        List<String> stored = BuiltInCorpus.counterexamples();
        for (Calculus calculus : CALCULI) {
            for (Property property : calculus.properties().get()) {
                if (property.expected() == Expectation.REFUTED) {
                    String file = calculus.name() + "/" + property.name() + ".json";
                    assertThat(stored).contains(file);
                    assertThat(Pattern.compile("-c " + calculus.name() + "( -c \\S+)* -p " + property.name() + "[`\\n]")
                                    .matcher(errata)
                                    .find())
                            .as("errata for %s", file)
                            .isTrue();
                }
            }
        }
    }
}
