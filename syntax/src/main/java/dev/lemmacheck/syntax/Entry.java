package dev.lemmacheck.syntax;

import java.util.function.UnaryOperator;

/** One entry of a worklist. */
public sealed interface Entry permits Declaration, Judgment {
    /** This entry with {@code change} applied to each type that stands in it, outside its terms. */
    Entry mapTypes(UnaryOperator<Type> change);
}
