package dev.lemmacheck.properties.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tries mutants of a declarative system against the algorithm, on cases that are drawn once for all of them. */
public final class Disagreements {
    private static final int CASES = 6_000;
    private static final int CASES_FOR_EQUIVALENTS = 1_000;

    private Disagreements() {}

    /** Soundness or completeness kills exactly the mutants that are not marked equivalent, and none throws. */
    public static void assertKilledUnlessEquivalent(List<Mutant> mutants, Algorithm algorithm, Profile profile) {
        Calculus parent = Calculus.of("parent", "", profile.language(), profile::judgments)
                .withAlgorithm(algorithm);
        Property soundness = Soundness.property("", profile.judgments());
        Property completeness = Completeness.property("", profile.judgments());
        List<Case> cases = IntStream.range(0, CASES)
                .mapToObj(i -> Trials.draw(soundness, i))
                .toList();
        List<Property> toTry = cases.stream()
                .map(each -> algorithm.run(each.first()).verdict() == Verdict.ACCEPT ? soundness : completeness)
                .toList();
        List<String> wrong = new ArrayList<>();
        for (Mutant mutant : mutants) {
            Trial trial = new Trial(mutant.change().apply(parent), Observer.NONE);
            boolean equivalent = mutant.equivalence().isPresent();
            boolean killed = IntStream.range(0, equivalent ? CASES_FOR_EQUIVALENTS : CASES)
                    .anyMatch(i -> trial.test(toTry.get(i), cases.get(i)) instanceof Outcome.Falsified);
            if (killed == equivalent) {
                wrong.add(mutant.name());
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(mutants)
                .hasSizeGreaterThan(30)
                .allMatch(mutant -> mutant.name().matches("spec(-[a-z0-9]+)+"));
    }
}
