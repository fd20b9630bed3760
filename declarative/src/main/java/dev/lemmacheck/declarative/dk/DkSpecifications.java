package dev.lemmacheck.declarative.dk;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.common.ExtensionRules;
import dev.lemmacheck.declarative.common.SharedRules;
import org.apiguardian.api.API;

/** Dunfield and Krishnaswami's declarative system, and its variants. */
@API(status = STABLE)
public final class DkSpecifications {
    private static final RuleSystem DK =
            RuleSystem.of(DkRules.ALL).withUnlisted(ExtensionRules.ALL).skippingLambdaSubsumption("DeclSub");

    private DkSpecifications() {}

    /** Figures 3 and 4. */
    public static RuleSystem dk() {
        return DK;
    }

    /** Section 8: neither literals nor lambdas infer a type. */
    public static RuleSystem noInfer() {
        return DK.without("Decl1I=>").without("Decl->I=>");
    }

    /** With the naive rule for {@code e @A} of Zhao and Oliveira, section 2.3, in two steps as in worklists. */
    public static RuleSystem typeApplication() {
        return DK.with(SharedRules.TYPE_APP.named("DeclTApp"), SharedRules.TYPE_APPLY_FORALL.named("DeclTAppForall"));
    }
}
