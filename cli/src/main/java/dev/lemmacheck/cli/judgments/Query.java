package dev.lemmacheck.cli.judgments;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One judgment of a file, as each of the chosen calculi reads it.
 *
 * @param expected {@code accept} or {@code reject}, if the file says
 */
record Query(String file, long line, @Nullable String expected, List<Reading> readings) {
    /** The first {@code assumed} entries of the judgment come from earlier lines. */
    record Reading(Calculus calculus, Worklist judgment, int assumed) {
        /** What the line itself says. */
        Worklist written() {
            return Worklist.of(judgment.entries().subList(assumed, judgment.length()));
        }
    }

    String place() {
        return file + ":" + line;
    }
}
