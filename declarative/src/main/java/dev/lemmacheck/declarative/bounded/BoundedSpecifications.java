package dev.lemmacheck.declarative.bounded;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.declarative.Monotypes;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.common.ExtensionRules;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** The declarative system with bounded quantification, and its variants, which differ in their monotypes. */
@API(status = STABLE)
public final class BoundedSpecifications {
    private static final RuleSystem BOUNDED = RuleSystem.of(BoundedRules.ALL)
            .withUnlisted(List.of(BoundedRules.APPLY))
            .withUnlisted(ExtensionRules.ALL)
            .skippingLambdaSubsumption("<=Sub");

    private BoundedSpecifications() {}

    /** Figures 2 and 3: a type variable is a monotype when its bound is {@code Top}. */
    public static RuleSystem bounded() {
        return BOUNDED;
    }

    /** The reduction of declarative worklists that follows the algorithm's steps, for Theorem 4.1. */
    @API(status = API.Status.INTERNAL)
    public static RuleSystem worklistReduction() {
        return WorklistReduction.from(BOUNDED);
    }

    /** Section 5.1: a type variable whose bound is a monotype is a monotype too. */
    public static RuleSystem mono() {
        return BOUNDED.withMonotypes(new Monotypes() {
            @Override
            public boolean admits(Worklist context, Declaration.Rigid variable) {
                return variable instanceof Declaration.TypeVar
                        && (variable.bound() == Type.Extreme.TOP || include(context, variable.bound()));
            }
        });
    }

    /** Section 2.3: every type variable is a monotype. */
    public static RuleSystem naive() {
        return BOUNDED.withMonotypes((context, variable) -> variable instanceof Declaration.TypeVar);
    }
}
