package example.sums;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.properties.Plugin;
import dev.lemmacheck.properties.dk.DkAlgorithmLemmas;
import java.util.List;

/** Offers {@code dk} with sums twice: with one rule wrong, and with that rule fixed. */
public final class SumsPlugin implements Plugin {
    static final Calculus SUMS = Calculus.of(
                    "dk-sums", "dk with sum types", SumSyntax.LANGUAGE, SumCases.PROFILE::judgments)
            .withSpecification(SumSpecification.RULES)
            .withAlgorithm(SumAlgorithm.FIXED)
            .withProperties(() -> DkAlgorithmLemmas.theorems(SumCases.PROFILE));

    static final Calculus DRAFT =
            SUMS.variant("dk-sums-draft", "dk-sums with a wrong rule for Case").withAlgorithm(SumAlgorithm.DRAFT);

    @Override
    public List<Calculus> calculi(Catalog builtIn) {
        return List.of(DRAFT, SUMS);
    }
}
