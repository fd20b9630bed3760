package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.DkFaults;
import dev.lemmacheck.algorithmic.dk.Fault;
import dev.lemmacheck.properties.Mutant;
import java.util.List;

/** The mutants of the algorithm over ordered contexts. */
final class DkAlgorithmMutants {
    private DkAlgorithmMutants() {}

    static List<Mutant> dk() {
        return DkFaults.dk().stream().map(DkAlgorithmMutants::of).toList();
    }

    static List<Mutant> noInfer() {
        return DkFaults.noInfer().stream().map(DkAlgorithmMutants::of).toList();
    }

    private static Mutant of(Fault fault) {
        Mutant mutant = Mutant.of(fault.name(), fault.description(), fault.algorithm());
        return fault.equivalence().map(mutant::equivalentBecause).orElse(mutant);
    }
}
