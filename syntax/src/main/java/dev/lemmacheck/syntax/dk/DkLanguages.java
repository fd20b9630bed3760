package dev.lemmacheck.syntax.dk;

import static dev.lemmacheck.syntax.Language.Form.APPLICATION_JUDGMENTS;
import static dev.lemmacheck.syntax.Language.Form.EXISTENTIALS;
import static dev.lemmacheck.syntax.Language.Form.ORDERED_CONTEXTS;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Language.Form.UNUSED_QUANTIFIERS;
import static dev.lemmacheck.syntax.Language.Form.WORKLISTS;

import dev.lemmacheck.syntax.Language;
import org.apiguardian.api.API;

/** The paper's grammar, and those of the variants that change it. */
@API(status = API.Status.STABLE)
public final class DkLanguages {
    /** The paper's, with ordered contexts. */
    public static final Language DK =
            Language.of("dk", APPLICATION_JUDGMENTS, UNUSED_QUANTIFIERS, EXISTENTIALS, ORDERED_CONTEXTS);

    /** With worklists in place of ordered contexts. */
    public static final Language DK_WORKLIST =
            Language.of("dk-worklist", APPLICATION_JUDGMENTS, UNUSED_QUANTIFIERS, EXISTENTIALS, WORKLISTS);

    /** With explicit type application. */
    @API(status = API.Status.INTERNAL)
    public static final Language DK_TAPP =
            Language.of("dk-tapp", APPLICATION_JUDGMENTS, UNUSED_QUANTIFIERS, TYPE_APPLICATION);

    private DkLanguages() {}
}
