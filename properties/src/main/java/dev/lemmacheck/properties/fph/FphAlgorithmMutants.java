package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.FphFaults;
import dev.lemmacheck.properties.Mutant;
import java.util.List;

/** The algorithm with one clause wrong. */
final class FphAlgorithmMutants {
    private FphAlgorithmMutants() {}

    static List<Mutant> all() {
        return FphFaults.all().stream()
                .map(fault -> Mutant.of(fault.name(), fault.description(), fault.algorithm()))
                .toList();
    }
}
