package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Type;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that a search hands to the checker: at each node of a proof, the rule and its guesses. No judgments. */
final class Outline {
    /** What a search has added to outlines on its current path, latest first. */
    record Log(
            Outline parent,
            @Nullable Outline premise,
            @Nullable Type guess,
            @Nullable Log earlier) {}

    /** A search overwrites it with each rule that it tries. The root of a whole worklist has none. */
    @Nullable
    Rule rule;

    @Nullable
    Link<Type> guesses;

    @Nullable
    Link<Outline> premises;

    /** Joins the outlines of the path on which a search succeeded. */
    static void assemble(@Nullable Log log, UnaryOperator<Type> completed) {
        for (Log at = log; at != null; at = at.earlier()) {
            Outline parent = at.parent();
            if (at.premise() != null) {
                parent.premises = new Link<>(at.premise(), parent.premises);
            } else if (at.guess() != null) {
                parent.guesses = new Link<>(completed.apply(at.guess()), parent.guesses);
            }
        }
    }
}
