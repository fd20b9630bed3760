package dev.lemmacheck.syntax;

import static dev.lemmacheck.syntax.Language.Form.BOUNDS;
import static dev.lemmacheck.syntax.Language.Form.EXISTENTIALS;
import static dev.lemmacheck.syntax.Language.Form.MATCHING;
import static dev.lemmacheck.syntax.Language.Form.ORDERED_CONTEXTS;
import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;
import static dev.lemmacheck.syntax.Language.Form.TOP_AND_BOT;
import static dev.lemmacheck.syntax.Language.Form.TYPE_ABSTRACTION;
import static dev.lemmacheck.syntax.Language.Form.TYPE_APPLICATION;
import static dev.lemmacheck.syntax.Language.Form.UNUSED_QUANTIFIERS;
import static dev.lemmacheck.syntax.Language.Form.WORKLISTS;

import org.apiguardian.api.API;

/** The papers' own grammars: the one thing that the two sides of a calculus share. */
@API(status = API.Status.STABLE)
public final class Languages {
    public static final Language ELEMENTARY = Language.of(
            "elementary", TOP_AND_BOT, TYPE_APPLICATION, TYPE_ABSTRACTION, SUBTYPE_VARIABLES, EXISTENTIALS, WORKLISTS);

    public static final Language BOUNDED = ELEMENTARY.with(BOUNDS, MATCHING).named("bounded");

    public static final Language DK = Language.of("dk", UNUSED_QUANTIFIERS, EXISTENTIALS, ORDERED_CONTEXTS);

    public static final Language DK_WORKLIST = Language.of("dk-worklist", UNUSED_QUANTIFIERS, EXISTENTIALS, WORKLISTS);

    public static final Language DK_TAPP = Language.of("dk-tapp", UNUSED_QUANTIFIERS, TYPE_APPLICATION);

    public static final Language FPH = Language.of(
                    "fph", UNUSED_QUANTIFIERS, Language.Form.ANNOTATED_LAMBDAS, Language.Form.OPEN_CONSTRUCTORS)
            .extended();

    public static final Language SUPERF = Language.of(
                    "superf", UNUSED_QUANTIFIERS, TOP_AND_BOT, Language.Form.OPEN_CONSTRUCTORS)
            .extended()
            .withTerm(Term.Con.IF, 3)
            .withTerm(Term.Con.FIX, 1)
            .withTerm(Term.Con.DEF, 1);

    private Languages() {}
}
