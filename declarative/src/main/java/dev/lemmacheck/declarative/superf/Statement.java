package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Term;
import org.apiguardian.api.API;

/** What a rule concludes. */
@API(status = API.Status.INTERNAL)
public sealed interface Statement permits Statement.Typing, Bound, Quantifier {

    /** {@code term : type}. */
    record Typing(Term term, Ty type) implements Statement {}
}
