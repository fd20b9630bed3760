package dev.lemmacheck.runner;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A unit as it travels to another machine.
 *
 * @param target its key
 * @param shrunk the causes of which an earlier unit has shrunk a failure
 * @param deadline when a timed run ends, in milliseconds since the epoch
 */
record Order(
        String target,
        long from,
        long to,
        Set<String> shrunk,
        @Nullable Long deadline) {
    /**
     * What comes back.
     *
     * @param abort the message of a check that ended the run
     */
    record Reply(
            Harvest harvest, boolean complete, @Nullable String abort) {
        static final Reply NONE = new Reply(Harvest.NONE, false, null);
    }
}
