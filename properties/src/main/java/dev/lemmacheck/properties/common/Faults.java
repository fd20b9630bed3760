package dev.lemmacheck.properties.common;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.properties.Mutant;
import java.util.List;
import org.apiguardian.api.API;

/** Turns the faults that an algorithm's own module seeds into mutants. */
@API(status = API.Status.INTERNAL)
public final class Faults {
    private Faults() {}

    public static List<Mutant> asMutants(List<Fault> faults) {
        return faults.stream().map(Faults::asMutant).toList();
    }

    private static Mutant asMutant(Fault fault) {
        Mutant mutant = Mutant.of(fault.name(), fault.description(), fault.algorithm());
        return fault.equivalence().map(mutant::equivalentBecause).orElse(mutant);
    }
}
