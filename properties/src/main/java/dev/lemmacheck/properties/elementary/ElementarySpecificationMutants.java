package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.common.SharedRules;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.common.SpecificationMutants;
import java.util.List;

/** Faults in Figure 3. */
final class ElementarySpecificationMutants {
    private ElementarySpecificationMutants() {}

    static List<Mutant> all() {
        return new SpecificationMutants(ElementarySpecifications.elementary())
                .droppingEachRule()
                .droppingOrReversing("<=ForallL", 0)
                .droppingOrReversing("<=Forall", 0)
                .droppingOrReversing("<=->", 0, 1)
                .droppingOrReversing("DSub", 1)
                .dropping("DAnno", 0)
                .dropping("D->I=>", 0)
                .dropping("DForallI", 0)
                .dropping("D->I", 0)
                .dropping("D->App", 0)
                .dropping("DSTV", 0)
                .replacing(
                        "le-forall-l-against-forall",
                        "also applies when B is a forall",
                        SharedRules.forallLeft("<=ForallL", ", B is not Top", Shape.NO_TOP))
                .replacing(
                        "le-forall-l-against-top",
                        "also applies when B is Top",
                        SharedRules.forallLeft("<=ForallL", ", B is no forall", Shape.NO_FORALL))
                .equivalent("le-forall-l-against-top", "Every type is a subtype of Top already.")
                .replacing("d-sub-against-forall", "lacks its side condition", SharedRules.SUB.named("DSub"))
                .equivalent(
                        "d-sub-against-forall",
                        "Where A <: forall a. B, DForallI and then <=ForallL at a derive the same judgment, by stability.")
                .guessing("subtype-var-mono", "a subtype variable", (context, variable) -> true)
                .guessing("no-var-mono", "no variable", (context, variable) -> false)
                .list();
    }
}
