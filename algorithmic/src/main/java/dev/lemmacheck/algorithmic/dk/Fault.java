package dev.lemmacheck.algorithmic.dk;

import java.util.Optional;

/**
 * An algorithm with one thing changed.
 *
 * @param name of lower-case letters, digits and hyphens
 * @param description one sentence
 * @param equivalence why the change does no harm, if it does none
 */
public record Fault(String name, String description, DkAlgorithm algorithm, Optional<String> equivalence) {
    Fault(String name, String description, DkAlgorithm algorithm) {
        this(name, description, algorithm, Optional.empty());
    }

    /** A fault that puts a rule in the place of the one with its name. */
    static Fault replacing(String name, String description, DkAlgorithm parent, Rule rule) {
        return new Fault(name, description, parent.replacing(rule.name(), rule));
    }

    Fault equivalentBecause(String reason) {
        return new Fault(name, description, algorithm, Optional.of(reason));
    }
}
