package dev.lemmacheck.declarative.elementary;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.common.ExtensionRules;
import org.apiguardian.api.API;

/** The declarative systems of elementary type inference. */
@API(status = STABLE)
public final class ElementarySpecifications {
    private static final RuleSystem ELEMENTARY =
            RuleSystem.of(ElementaryRules.ALL).withUnlisted(ExtensionRules.ALL).skippingLambdaSubsumption("DSub");

    private ElementarySpecifications() {}

    /** Figure 3, with the side condition of DSub on the expected type. */
    public static RuleSystem elementary() {
        return ELEMENTARY;
    }

    /** Figure 3 as printed, with that side condition on the inferred type. */
    public static RuleSystem printed() {
        return ELEMENTARY.replacing(ElementaryRules.SUB_AS_PRINTED);
    }

    /** Stable subtyping (Figure 2). It judges subtyping alone. */
    @API(status = API.Status.INTERNAL)
    public static Specification stable() {
        return new StableSubtyping();
    }
}
