package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Term;

/** What a rule concludes. */
public sealed interface Statement permits Statement.Typing, Bound, Quantifier {

    /** {@code term : type}. */
    record Typing(Term term, Ty type) implements Statement {}
}
