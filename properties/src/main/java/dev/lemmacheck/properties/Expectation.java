package dev.lemmacheck.properties;

/** What is known of a statement. */
public enum Expectation {
    HOLDS,
    /** It is false, and the corpus has a counterexample. */
    REFUTED,
    /** A conjecture. */
    OPEN
}
