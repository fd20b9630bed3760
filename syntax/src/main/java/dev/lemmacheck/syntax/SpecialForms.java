package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/**
 * The names of the constructors, besides lists and pairs, that have a notation of their own. A {@link Language} has one
 * by declaring it like any other constructor.
 */
@API(status = API.Status.INTERNAL)
public final class SpecialForms {
    // No user can write these three names, so a type that is called Union stays an ordinary constructor.

    /** The type {@code A | B}. */
    public static final String UNION = "|";

    /** The type {@code A & B}. */
    public static final String INTERSECTION = "&";

    /** The type {@code {A <: B} C}: it is {@code C}, under a bound on the quantifiers around it. */
    public static final String WHERE = "{<:}";

    /** The term {@code if e1 then e2 else e3}. */
    public static final String IF = "If";

    /** {@code let rec f = e in b} is {@code let f = Fix (\f. e) in b}. */
    public static final String FIX = "Fix";

    /** A definition that is generalised: {@code def x = e in b} is {@code let x = Def e in b}. */
    public static final String DEF = "Def";

    private SpecialForms() {}

    static boolean isType(String constructor) {
        return constructor.equals(UNION) || constructor.equals(INTERSECTION) || constructor.equals(WHERE);
    }
}
