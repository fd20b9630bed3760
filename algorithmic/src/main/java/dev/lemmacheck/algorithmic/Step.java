package dev.lemmacheck.algorithmic;

import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;

/** One firing of a rule. */
@API(status = API.Status.STABLE)
public interface Step {
    /** The name of the rule, as {@link Algorithm#rules} gives it. Coverage is counted by it. */
    String rule();

    /**
     * All the work that remained before the rule fired, as a worklist that is derivable exactly when the
     * input is, if the algorithm is right. Empty where the state cannot be put that way.
     */
    default Optional<Worklist> remaining() {
        return Optional.empty();
    }

    /** The state before the rule fired, on one line. */
    String state(Printer printer);

    /** The termination measure of that state, such as {@code (3, 2, 0, 9)}. Empty if there is none. */
    default Optional<String> measure() {
        return Optional.empty();
    }
}
