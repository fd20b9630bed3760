package dev.lemmacheck.properties.dk;

import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.common.SharedRules;
import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.common.SpecificationMutants;
import java.util.List;

/** Faults in Figures 3 and 4. */
final class DkSpecificationMutants {
    private DkSpecificationMutants() {}

    static List<Mutant> all() {
        return new SpecificationMutants(DkSpecifications.dk())
                .droppingEachRule()
                .equivalent("no-decl-1i", "Decl1I=> and DeclSub derive the same judgment.")
                .droppingOrReversing("<=->", 0, 1)
                .droppingOrReversing("<=ForallL", 0)
                .droppingOrReversing("<=ForallR", 0)
                .droppingOrReversing("DeclSub", 1)
                .dropping("DeclAnno", 0)
                .dropping("DeclForallI", 0)
                .dropping("Decl->I", 0)
                .dropping("Decl->I=>", 0)
                .dropping("Decl->App", 0)
                .replacing(
                        "le-forall-l-waits",
                        "applies only when B is no forall",
                        SharedRules.forallLeft("<=ForallL", ", B is no forall", Shape.NO_FORALL))
                .equivalent("le-forall-l-waits", "<=ForallR is invertible, so it can always go first.")
                .guessing("no-var-mono", "no variable", (context, variable) -> false)
                .list();
    }
}
