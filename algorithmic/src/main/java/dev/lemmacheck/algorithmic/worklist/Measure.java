package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** A termination measure on worklists. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Measure {
    /**
     * Measures a worklist.
     *
     * @throws ArithmeticException if a component does not fit in a {@code long}
     * @throws IllegalStateException if it needs the bound of a variable that a faulty rule has left undeclared
     */
    Rank of(Worklist worklist);
}
