package dev.lemmacheck.generators.elementary;

import static dev.lemmacheck.generators.Profile.Rule.CHECK_FORALL;
import static dev.lemmacheck.generators.Profile.Rule.CHECK_TOP;
import static dev.lemmacheck.generators.Profile.Rule.INFER_INTRODUCTIONS;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import org.apiguardian.api.API;

/** The profile of {@code elementary} and {@code elementary-printed}. */
@API(status = STABLE)
public final class ElementaryCases {
    private ElementaryCases() {}

    public static Profile profile() {
        return Profile.of(ElementaryLanguages.ELEMENTARY, CHECK_FORALL, CHECK_TOP, INFER_INTRODUCTIONS);
    }

    @API(status = API.Status.INTERNAL)
    public static Cases judgments() {
        return profile().judgments();
    }
}
