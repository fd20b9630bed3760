package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.DkFaults;
import dev.lemmacheck.algorithmic.dk.Fault;
import dev.lemmacheck.properties.Mutant;
import java.util.List;
import java.util.Map;

/** The mutants of the algorithm over ordered contexts. */
public final class DkAlgorithmMutants {
    /** Why no property can tell these from their parent. */
    private static final Map<String, String> EQUIVALENT = Map.of();

    private DkAlgorithmMutants() {}

    public static List<Mutant> dk() {
        return of(DkFaults.dk());
    }

    public static List<Mutant> noInfer() {
        return of(DkFaults.noInfer());
    }

    private static List<Mutant> of(List<Fault> faults) {
        return faults.stream()
                .map(fault -> {
                    Mutant mutant = Mutant.of(fault.name(), fault.description(), fault.algorithm());
                    String reason = EQUIVALENT.get(fault.name());
                    return reason == null ? mutant : mutant.equivalentBecause(reason);
                })
                .toList();
    }
}
