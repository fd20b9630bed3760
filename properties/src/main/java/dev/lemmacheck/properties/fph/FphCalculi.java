package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.FphAlgorithms;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.fph.FphCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Languages;
import java.util.ArrayList;
import java.util.List;

/** {@code fph}, put together. */
public final class FphCalculi {
    /** Existential variables are for constraint problems. */
    static final Language LANGUAGE = Languages.FPH.with(Language.Form.EXISTENTIALS);

    private FphCalculi() {}

    public static List<Calculus> all() {
        return List.of(Calculus.of(
                        "fph",
                        "First-class polymorphism with boxy types (Vytiniotis, Weirich and Peyton Jones, ICFP 2008)",
                        LANGUAGE,
                        FphCalculi::judgments)
                .withAlgorithm(FphAlgorithms.fph())
                .withProperties(FphCalculi::properties)
                .withMutants(FphAlgorithmMutants::all));
    }

    private static List<Property> properties() {
        Cases judgments = judgments();
        List<Property> all = new ArrayList<>();
        all.addAll(FphAlgorithmLemmas.ofRuns(judgments));
        all.addAll(FphAlgorithmLemmas.ofUnification(judgments));
        return all;
    }

    static Cases judgments() {
        return FphCases.judgments();
    }
}
