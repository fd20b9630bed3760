package dev.lemmacheck.syntax.fph;

import static dev.lemmacheck.syntax.Language.Form.ANNOTATED_LAMBDAS;
import static dev.lemmacheck.syntax.Language.Form.OPEN_CONSTRUCTORS;
import static dev.lemmacheck.syntax.Language.Form.UNUSED_QUANTIFIERS;

import dev.lemmacheck.syntax.Language;
import org.apiguardian.api.API;

/** The paper's grammar, with the type constructors that its examples use. */
@API(status = API.Status.INTERNAL)
public final class FphLanguages {
    public static final Language FPH = Language.of("fph", UNUSED_QUANTIFIERS, ANNOTATED_LAMBDAS, OPEN_CONSTRUCTORS)
            .extended();

    private FphLanguages() {}
}
