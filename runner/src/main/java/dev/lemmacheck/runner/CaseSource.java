package dev.lemmacheck.runner;

import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.syntax.Case;
import org.jspecify.annotations.Nullable;

/** Supplies the cases of one unit. */
interface CaseSource {
    /** The case at an index, or null if that position holds none. Indices are asked for in order. */
    @Nullable
    Drawn at(long index);

    /** Hears how a case went. */
    default void learn(Case subject, int size, Probe probe) {}

    static CaseSource listing(Enumeration all) {
        return index ->
                all.at(index).map(subject -> new Drawn(subject, "enumerated")).orElse(null);
    }
}
