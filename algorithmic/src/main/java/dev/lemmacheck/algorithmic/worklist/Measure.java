package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.algorithmic.Rank;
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

    /** Stands for {@link WorklistAlgorithm#rank} until its users have moved to that. */
    default Optional<dev.lemmacheck.algorithmic.worklist.Rank> ifDefined(Worklist worklist) {
        try {
            return Optional.of(new dev.lemmacheck.algorithmic.worklist.Rank(of(worklist)));
        } catch (ArithmeticException | IllegalStateException undefined) {
            return Optional.empty();
        }
    }
}
