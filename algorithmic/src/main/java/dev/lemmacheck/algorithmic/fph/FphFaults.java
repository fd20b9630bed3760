package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Fault;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The algorithm with one clause replaced, for the mutants. */
@API(status = API.Status.INTERNAL)
public final class FphFaults {
    private FphFaults() {}

    public static List<Fault> all() {
        List<Fault> all = new ArrayList<>(UnificationFaults.all());
        all.addAll(InferenceFaults.all());
        return all;
    }

    static Fault fault(String name, String description, Clause<?, ?> replacement) {
        Clauses clauses = Figures.CLAUSES.replacing(replacement);
        return new Fault(name, description, new FphAlgorithm(() -> clauses));
    }
}
