package dev.lemmacheck.api;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.syntax.Type;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What the two sides of a calculus say of one judgment. A side that the calculus lacks is empty.
 *
 * @param algorithmic the run, with its steps, its inferred type or the judgment that it is stuck at
 * @param declarative the search's answer, with its derivations
 */
@API(status = API.Status.STABLE)
public record Checked(Optional<Run> algorithmic, Optional<Answer> declarative) {
    /** The declarative system's decision. Undecided if the search reached a bound, or if there is no such system. */
    public Decision decision() {
        return declarative
                .filter(answer -> !(answer instanceof Answer.Unknown))
                .map(answer -> Decision.of(answer instanceof Answer.Derivable))
                .orElse(Decision.UNDECIDED);
    }

    /** The type that the algorithm gives an accepted {@code e =>}. */
    public Optional<Type> inferred() {
        return algorithmic.flatMap(Run::inferred);
    }
}
