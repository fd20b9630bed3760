package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dkworklist.DkWorklistAlgorithms;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.worklist.Mutations;
import java.util.List;

/** Faults in the worklist algorithm for DK, in the rules that it does not take from elementary as they are. */
final class DkWorklistMutants {
    private DkWorklistMutants() {}

    static List<Mutant> dkWorklist() {
        return new Mutations(DkWorklistAlgorithms.dkWorklist())
                .ofRules("11", "12", "22")
                .list();
    }
}
