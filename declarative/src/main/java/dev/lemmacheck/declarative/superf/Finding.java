package dev.lemmacheck.declarative.superf;

/** What became of a statement that a theorem makes. */
public enum Finding {
    /** It has a derivation, which the checker has verified. */
    DERIVED,
    /** A model shows that it has none. */
    REFUTED,
    UNDECIDED
}
