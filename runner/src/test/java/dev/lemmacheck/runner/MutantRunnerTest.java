package dev.lemmacheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Property;
import java.util.List;
import org.junit.jupiter.api.Test;

class MutantRunnerTest {
    private static final Calculus BOUNDED = Catalog.builtIn().find("bounded").orElseThrow();

    private static MutantResult hunt(double seconds) {
        Mutant mutant = BOUNDED.mutant("arrow-covariant").orElseThrow();
        List<Property> soundness = List.of(BOUNDED.property("soundness").orElseThrow());
        return new MutantRunner(
                        Toys.settings().seconds(seconds).build(),
                        List.of(new MutantRunner.Quarry(BOUNDED, mutant, soundness)),
                        2)
                .shrinkingLocally()
                .run(1, Progress.NONE)
                .mutants()
                .get(0);
    }

    @Test
    void eachTrialKillsAMutant() {
        assertThat(hunt(3_600).kills())
                .extracting(MutantResult.Kill::property)
                .containsExactly("soundness", "soundness");
    }

    @Test
    void aMutantThatGotNoCaseDidNotSurvive() {
        assertThat(hunt(0).status()).isEqualTo(MutantResult.Status.UNTRIED);
    }
}
