package dev.lemmacheck.properties;

import org.apiguardian.api.API;

/** What is known of a statement. */
@API(status = API.Status.STABLE)
public enum Expectation {
    HOLDS,
    /** It is false, and the corpus has a counterexample. */
    REFUTED,
    /** A conjecture. */
    OPEN
}
