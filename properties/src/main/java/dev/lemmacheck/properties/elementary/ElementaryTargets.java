package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.KernelFsub;
import dev.lemmacheck.declarative.targets.elementary.ElementaryElaboration;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.properties.Elaborator;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.targets.Derivables;
import dev.lemmacheck.properties.targets.TargetCompleteness;
import dev.lemmacheck.properties.targets.TypedElaboration;
import java.util.List;

/** The theorems that compare elementary type inference with F&lt;: without bounds. */
final class ElementaryTargets {
    private ElementaryTargets() {}

    static Elaborator elaborator() {
        return derivation -> ElementaryElaboration.intoUnboundedFsub().show(derivation);
    }

    static List<Property> elementary() {
        return List.of(elaboration(ElementarySpecifications.elementary()), targetCompleteness());
    }

    /** With DSub as printed, no variable of a quantified type can be checked against any type but {@code Top}. */
    static List<Property> printed() {
        return List.of(
                elaboration(ElementarySpecifications.printed()),
                targetCompleteness().expecting(Expectation.REFUTED));
    }

    private static Property elaboration(RuleSystem rules) {
        return new Property(
                "elaboration",
                "Figure 3 and section 2.6",
                "If G |- e <= A or G |- e => A elaborates to E, then in F<: without bounds, |G| |- E : |A|."
                        + " (G |- A <: B elaborates to a term of type |A| -> |B|.)",
                Expectation.HOLDS,
                Derivables.all(ElementaryCases.profile()),
                new TypedElaboration(rules, ElementaryElaboration.intoUnboundedFsub()));
    }

    private static Property targetCompleteness() {
        return new TargetCompleteness(
                        KernelFsub.withoutBounds(), Encoding.BINDERS, TargetCompleteness.Annotator.AS_ENCODED)
                .property(
                        "target-completeness",
                        "Section 2.6",
                        "If G |- E : A in F<: without bounds, and e is E with its lambdas and type lambdas annotated,"
                                + " then G |- e => A, where A is the least type of E so annotated.",
                        ElementaryCases.profile());
    }
}
