package dev.lemmacheck.generators.bounded;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import org.apiguardian.api.API;

/** The profiles of {@code bounded} and its variants. */
@API(status = STABLE)
public final class BoundedCases {
    private BoundedCases() {}

    /** For {@code bounded} and {@code bounded-printed}. */
    public static Profile profile() {
        return Profile.of(BoundedLanguages.BOUNDED, Profile.Rule.INFER_INTRODUCTIONS);
    }

    /** For {@code bounded-mono}. */
    @API(status = API.Status.INTERNAL)
    public static Profile mono() {
        return profile().with(Profile.Monotypes.MONOTYPE_BOUNDS);
    }

    /** For {@code bounded-naive}. */
    @API(status = API.Status.INTERNAL)
    public static Profile naive() {
        return profile().with(Profile.Monotypes.ALL_VARIABLES);
    }

    @API(status = API.Status.INTERNAL)
    public static Cases judgments() {
        return profile().judgments();
    }

    @API(status = API.Status.INTERNAL)
    public static Cases worklists() {
        return profile().worklists();
    }
}
