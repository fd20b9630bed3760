package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.algorithmic.elementary.ElementaryAlgorithms;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.worklist.Mutations;
import java.util.List;

/** Faults in the algorithm for elementary type inference. */
public final class ElementaryAlgorithmMutants {
    private ElementaryAlgorithmMutants() {}

    public static List<Mutant> elementary() {
        return new Mutations(ElementaryAlgorithms.elementary())
                .ofEveryRule()
                .ofSubstitution()
                .change(
                        "forall-type-variable",
                        "Rule 12 declares a type variable, not a subtype variable.",
                        "12",
                        rule -> rule.changing("~a", "a", Mutations::asTypeVariable))
                .list();
    }
}
