package dev.lemmacheck.syntax.bounded;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.MATCHING;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.elementary.ElementaryLanguages;
import org.apiguardian.api.API;

/** The paper's grammar: that of elementary type inference, with bounds and matching. */
@API(status = API.Status.STABLE)
public final class BoundedLanguages {
    public static final Language BOUNDED =
            ElementaryLanguages.ELEMENTARY.with(BOUNDS, MATCHING).named("bounded");

    private BoundedLanguages() {}
}
