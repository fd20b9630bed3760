package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** A termination measure on worklists. */
@FunctionalInterface
public interface Measure {
    /**
     * Measures a worklist.
     *
     * @throws ArithmeticException if a component does not fit in a {@code long}
     * @throws IllegalStateException if it needs the bound of a variable that a faulty rule has left undeclared
     */
    Rank of(Worklist worklist);

    /** Empty where {@link #of} throws. */
    default Optional<Rank> ifDefined(Worklist worklist) {
        try {
            return Optional.of(of(worklist));
        } catch (ArithmeticException | IllegalStateException undefined) {
            return Optional.empty();
        }
    }
}
