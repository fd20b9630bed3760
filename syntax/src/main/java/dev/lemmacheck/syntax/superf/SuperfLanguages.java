package dev.lemmacheck.syntax.superf;

import static dev.lemmacheck.syntax.Language.Form.OPEN_CONSTRUCTORS;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Language.Form.UNUSED_QUANTIFIERS;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.SpecialForms;
import org.apiguardian.api.API;

/** The paper's grammar, with the forms that its tables use. */
@API(status = API.Status.INTERNAL)
public final class SuperfLanguages {
    public static final Language SUPERF = Language.of("superf", UNUSED_QUANTIFIERS, TOP_AND_BOT, OPEN_CONSTRUCTORS)
            .extended()
            .withTerm(SpecialForms.IF, 3)
            .withTerm(SpecialForms.FIX, 1)
            .withTerm(SpecialForms.DEF, 1);

    private SuperfLanguages() {}
}
