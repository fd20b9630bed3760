package dev.lemmacheck.api;

import dev.lemmacheck.generators.CaseArbitraries;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Worklist;
import net.jqwik.api.Arbitrary;
import org.apiguardian.api.API;

/** Judgments for jqwik, which must then be on the class path. {@link CaseArbitraries} offers any other source of cases. */
@API(status = API.Status.STABLE)
public final class JudgmentArbitraries {
    private JudgmentArbitraries() {}

    /** Well-formed judgments, derivable or not, which stay well formed as they shrink. */
    public static Arbitrary<Worklist> of(Lemmacheck calculus) {
        return CaseArbitraries.of(calculus.judgments(), calculus.calculus().language())
                .map(Case::first);
    }
}
