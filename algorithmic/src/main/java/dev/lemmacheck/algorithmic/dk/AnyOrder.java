package dev.lemmacheck.algorithmic.dk;

import java.util.List;
import org.apiguardian.api.API;

/** The result of a search that may fire any rule that applies, and backtracks. */
@API(status = API.Status.INTERNAL)
public sealed interface AnyOrder {
    /** A derivation exists, by these rules in this order. */
    record Accepts(List<String> rules) implements AnyOrder {}

    /** What is known when no derivation was found. */
    enum Fails implements AnyOrder {
        EXHAUSTED,
        OUT_OF_BUDGET
    }
}
