package dev.lemmacheck.algorithmic;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An algorithm with one thing changed, from which a mutant is made.
 *
 * @param name of lower-case letters, digits and hyphens
 * @param description one sentence
 * @param equivalence why the change does no harm, if it does none
 */
@API(status = API.Status.INTERNAL)
public record Fault(String name, String description, Algorithm algorithm, Optional<String> equivalence) {
    public Fault(String name, String description, Algorithm algorithm) {
        this(name, description, algorithm, Optional.empty());
    }

    public Fault equivalentBecause(String reason) {
        return new Fault(name, description, algorithm, Optional.of(reason));
    }
}
