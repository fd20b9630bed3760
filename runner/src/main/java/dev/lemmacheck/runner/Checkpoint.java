package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import java.util.List;
import java.util.Map;

/**
 * All that a run needs to go on from where it was.
 *
 * @param format the version of this file's format
 * @param standings by calculus and property
 */
record Checkpoint(
        int format,
        Settings settings,
        long startedAt,
        double seconds,
        Map<String, Standing> standings,
        List<RunRecord.Moment> timeline) {
    static final int FORMAT = 1;
}
