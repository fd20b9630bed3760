package dev.lemmacheck.properties.worklist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.properties.bounded.BoundedAlgorithmMutants;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorklistMutantsTest {
    /** Those of the algorithm. */
    private static List<Mutant> mutants(String calculus) {
        return Trials.calculus(calculus).mutants().get().stream()
                .filter(mutant -> !mutant.name().startsWith("spec-"))
                .toList();
    }

    /** By mutant: the calculus, the mutant, a property and a case. */
    private static Map<String, List<String>> storedCases(String calculus) throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(WorklistMutantsTest.class.getResourceAsStream("mutant-cases.csv")),
                StandardCharsets.UTF_8))) {
            return lines.lines()
                    .map(line -> List.of(line.split(";", 4)))
                    .filter(row -> row.get(0).equals(calculus))
                    .collect(Collectors.toMap(row -> row.get(1), row -> row));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bounded", "bounded-mono", "elementary", "dk-worklist"})
    void eachFailsOnACaseThatItsParentPasses(String name) throws IOException {
        Calculus parent = Trials.calculus(name);
        Map<String, Property> properties =
                parent.properties().get().stream().collect(Collectors.toMap(Property::name, property -> property));
        Map<String, List<String>> stored = storedCases(name);
        List<Mutant> faulty = mutants(name).stream()
                .filter(mutant -> mutant.equivalence().isEmpty())
                .toList();
        assertThat(faulty).extracting(Mutant::name).containsExactlyInAnyOrderElementsOf(stored.keySet());
        for (Mutant mutant : faulty) {
            List<String> row = Objects.requireNonNull(stored.get(mutant.name()));
            Property property = Objects.requireNonNull(properties.get(row.get(2)));
            assertThat(Trials.test(mutant.change().apply(parent), property, row.get(3)))
                    .as("%s", row)
                    .isInstanceOf(Outcome.Falsified.class);
            assertThat(Trials.test(parent, property, row.get(3)))
                    .as("the parent on %s", row)
                    .isNotInstanceOf(Outcome.Falsified.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bounded", "elementary"})
    void equivalentOnesGiveTheirParentsVerdicts(String name) {
        Calculus parent = Trials.calculus(name);
        Property source = parent.property("determinism").orElseThrow();
        List<Algorithm> algorithms = Stream.concat(
                        Stream.of(parent),
                        mutants(name).stream()
                                .filter(mutant -> mutant.equivalence().isPresent())
                                .map(mutant -> mutant.change().apply(parent)))
                .map(calculus -> calculus.algorithm().orElseThrow())
                .toList();
        assertThat(algorithms).hasSizeGreaterThan(1);
        for (int index = 0; index < 2_000; index++) {
            Worklist input = Trials.draw(source, index).first();
            assertThat(algorithms.stream()
                            .map(each -> each.run(input).verdict())
                            .distinct())
                    .as(() -> Printer.ascii().print(input))
                    .hasSize(1);
        }
    }

    @Test
    void theCommonFaultsComeFirst() {
        List<String> common =
                BoundedAlgorithmMutants.common().stream().map(Mutant::name).toList();
        assertThat(common).hasSize(16).contains("subst-skips-bounds");
        assertThat(mutants("bounded")).extracting(Mutant::name).startsWith(common.toArray(String[]::new));
    }
}
