package dev.lemmacheck.properties.targets;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.syntax.Case;
import org.apiguardian.api.API;

/** Judgments for the lemmas whose premise is that a judgment is derivable. */
@API(status = API.Status.INTERNAL)
public final class Derivables {
    private Derivables() {}

    /** Judgments {@code e <= A}. The near misses are there for a specification that derives too much. */
    public static Cases checking(Profile profile) {
        return Mixture.of(3, profile.cases("derivable", Derivables::checks))
                .or(1, profile.cases("near miss", (maker, size) -> checks(maker.slipping(size), size)));
    }

    /** Checking, inference and subtyping judgments. */
    public static Cases all(Profile profile) {
        Cases inferring = profile.cases(
                "derivable",
                (maker, size) -> Case.of(maker.inferring(maker.context(size / 4), size - size / 4)
                        .infers()));
        return Mixture.of(2, checking(profile)).or(1, inferring).or(2, profile.judgments());
    }

    private static Case checks(Maker maker, int size) {
        return Case.of(maker.checking(maker.context(size / 4), size - size / 4).checks());
    }
}
