package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;

/**
 * The goals that a rule may conclude.
 *
 * @param left the type that is a subtype, is matched or is applied
 * @param right the type that is a supertype or is checked against
 */
record Conclusion(Class<? extends Judgment> judgment, Class<? extends Term> term, Shape<?> left, Shape<?> right) {
    /**
     * The order in which to try overlapping rules, which affects only speed and which derivation is found.
     * Rules that take the expected type apart go first, since they guess least.
     */
    int generality() {
        return (right.fitsEveryMonotype() ? 2 : 0) + (left.fitsEveryMonotype() && term == Term.class ? 1 : 0);
    }
}
