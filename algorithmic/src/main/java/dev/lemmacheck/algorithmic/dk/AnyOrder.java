package dev.lemmacheck.algorithmic.dk;

import java.util.List;

/** The result of a search that may fire any rule that applies, and backtracks. */
public sealed interface AnyOrder {
    /** A derivation exists, by these rules in this order. */
    record Accepts(List<String> rules) implements AnyOrder {}

    /** What is known when no derivation was found. */
    enum Fails implements AnyOrder {
        EXHAUSTED,
        OUT_OF_BUDGET
    }
}
