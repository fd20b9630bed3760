package dev.lemmacheck.syntax.elementary;

import static dev.lemmacheck.syntax.Language.Form.APPLICATION_JUDGMENTS;
import static dev.lemmacheck.syntax.Language.Form.EXISTENTIALS;
import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Language.Form.TYPE_ABSTRACTION;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Language.Form.WORKLISTS;

import dev.lemmacheck.syntax.Language;
import org.apiguardian.api.API;

/** The paper's grammar: the one thing that the two sides share. */
@API(status = API.Status.STABLE)
public final class ElementaryLanguages {
    public static final Language ELEMENTARY = Language.of(
            "elementary",
            APPLICATION_JUDGMENTS,
            TOP_AND_BOT,
            TYPE_APPLICATION,
            TYPE_ABSTRACTION,
            SUBTYPE_VARIABLES,
            EXISTENTIALS,
            WORKLISTS);

    private ElementaryLanguages() {}
}
