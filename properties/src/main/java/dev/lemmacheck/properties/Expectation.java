package dev.lemmacheck.properties;

import org.apiguardian.api.API;

/** What is known of a statement. */
@API(status = API.Status.STABLE)
public enum Expectation {
    /** It should be true: a run fails if a case falsifies it, or if none exercises it. */
    HOLDS,
    /** It is known to be false, so a counterexample fails no run. For a built-in calculus, the corpus has one. */
    REFUTED,
    /** A conjecture. A counterexample is reported, and fails no run. */
    OPEN
}
