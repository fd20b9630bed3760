package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.KernelFsub;
import dev.lemmacheck.declarative.targets.bounded.BoundedElaboration;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.Elaborator;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.targets.Derivables;
import dev.lemmacheck.properties.targets.TargetCompleteness;
import dev.lemmacheck.properties.targets.TypeSafety;
import java.util.List;

/** The theorems that compare bounded quantification with System F and with kernel F&lt;:. */
public final class BoundedTargets {
    private BoundedTargets() {}

    public static Elaborator elaborator() {
        return derivation -> BoundedElaboration.intoSystemF().show(derivation);
    }

    public static List<Property> bounded() {
        return properties(BoundedCases.profile());
    }

    public static List<Property> mono() {
        return properties(BoundedCases.mono());
    }

    public static List<Property> naive() {
        return properties(BoundedCases.naive());
    }

    private static List<Property> properties(Profile profile) {
        return List.of(
                new Property(
                        "elaboration",
                        "Theorem 3.7",
                        "If G |- e <= A or G |- e => A elaborates to e', then in System F, |G| |- e' : |A|."
                                + " (G |- A <: B elaborates to a term of type |A| -> |B|.)",
                        Expectation.HOLDS,
                        Derivables.all(profile),
                        new TypeSafety(BoundedElaboration.intoSystemF())),
                new TargetCompleteness(
                                KernelFsub.withBounds(), Encoding.SUBSUMPTIONS, TargetCompleteness.Annotator.AS_ENCODED)
                        .property(
                                "kernel-completeness",
                                "Theorem 3.8",
                                "If G |- e : A in kernel F<:, with every quantifier's variable used, then G |- e' => A"
                                        + " for an e' that differs from e only in annotations.",
                                profile));
    }
}
