package dev.lemmacheck.declarative.superf;

import org.apiguardian.api.API;

/** What became of a statement that a theorem makes. */
@API(status = API.Status.INTERNAL)
public enum Finding {
    /** It has a derivation, which the checker has verified. */
    DERIVED,
    /** A model shows that it has none. */
    REFUTED,
    UNDECIDED
}
