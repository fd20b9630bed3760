package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Json;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * All that a run needs to go on from where it was, or to be merged with other shards.
 *
 * @param format the version of this file's format
 * @param targets the keys of all the run's targets, in order, whichever shard this is
 * @param standings by key
 */
record Checkpoint(
        int format,
        Settings settings,
        long startedAt,
        double seconds,
        List<String> targets,
        Map<String, Standing> standings,
        List<RunRecord.Moment> timeline) {
    static final int FORMAT = 1;
    static final String FILE = "checkpoint.json";

    static Checkpoint atStart(Settings settings) {
        return new Checkpoint(FORMAT, settings, Instant.now().getEpochSecond(), 0, List.of(), Map.of(), List.of());
    }

    static Checkpoint read(Path folder) {
        return Json.read(folder.resolve(FILE), Checkpoint.class, FORMAT);
    }
}
