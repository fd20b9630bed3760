package dev.lemmacheck.properties.fph;

import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;

/** The assumption of section 6.3.2, on which the algorithm's completeness rests. */
final class Quantifiers {
    private static final Language USED = FphCalculi.LANGUAGE.without(Language.Form.UNUSED_QUANTIFIERS);

    private Quantifiers() {}

    /** Whether every quantifier of a well-formed worklist binds a variable that occurs. */
    static boolean allUsed(Worklist worklist) {
        return WellFormed.is(worklist, USED);
    }
}
