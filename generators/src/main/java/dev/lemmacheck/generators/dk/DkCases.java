package dev.lemmacheck.generators.dk;

import static dev.lemmacheck.generators.Profile.Rule.CHECK_FORALL;
import static dev.lemmacheck.generators.Profile.Rule.FORALL_RIGHT;
import static dev.lemmacheck.generators.Profile.Rule.INFER_INTRODUCTIONS;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.apiguardian.api.API;

/** The profiles of {@code dk} and its variants. */
@API(status = STABLE)
public final class DkCases {
    private DkCases() {}

    /** For {@code dk} and {@code dk-generalise}. Its worklists are one judgment under an ordered context. */
    public static Profile profile() {
        return Profile.of(DkLanguages.DK, FORALL_RIGHT, CHECK_FORALL, INFER_INTRODUCTIONS);
    }

    /** For {@code dk-noinfer}. */
    @API(status = API.Status.INTERNAL)
    public static Profile noInfer() {
        return profile().without(INFER_INTRODUCTIONS);
    }

    /** For {@code dk-tapp}. */
    @API(status = API.Status.INTERNAL)
    public static Profile typeApplication() {
        return profile().in(DkLanguages.DK_TAPP);
    }

    /** For {@code dk-worklist}. */
    @API(status = API.Status.INTERNAL)
    public static Profile worklist() {
        return profile().in(DkLanguages.DK_WORKLIST);
    }

    @API(status = API.Status.INTERNAL)
    public static Cases judgments() {
        return profile().judgments();
    }
}
