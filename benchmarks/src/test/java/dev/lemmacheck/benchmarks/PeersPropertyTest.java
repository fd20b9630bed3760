package dev.lemmacheck.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.bounded.BoundedAlgorithmMutants;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeersPropertyTest {
    private final Calculus bounded = Catalog.builtIn().find("bounded").orElseThrow();

    private Outcome test(Calculus tested, String judgment) {
        Case subject = Case.of(new JudgmentReader(bounded.language()).read(judgment));
        return new Trial(tested, Observer.NONE).test(PeersProperty.of(bounded), subject);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"arrow-covariant; |- Top -> 1 <: 1 -> 1", "arrow-covariant; |- 1 -> 1 <: Top -> 1"})
    void aWrongVerdictOfEitherKindIsAFind(String fault, String judgment) {
        Calculus faulty = bounded.mutant(fault).orElseThrow().change().apply(bounded);
        assertThat(test(faulty, judgment)).isInstanceOf(Outcome.Falsified.class);
        assertThat(test(bounded, judgment)).isEqualTo(Outcome.HELD);
    }

    @Test
    void theFaultsAreThoseOfThePeers() throws IOException {
        List<String> listed = Files.readAllLines(Path.of("peers", "faults.md")).stream()
                .filter(line -> line.matches("\\| \\w+-.*"))
                .map(line -> line.split(" ", 3)[1])
                .toList();
        assertThat(BoundedAlgorithmMutants.common())
                .map(Mutant::name)
                .hasSize(16)
                .isEqualTo(listed);
    }
}
