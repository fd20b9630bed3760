package dev.lemmacheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that generates cases and writes a folder. */
final class SearchOptions {
    private static final int MOST_JOBS = 4_096;

    @Option(
            names = {"-c", "--calculus"},
            paramLabel = "CALCULUS",
            description = "May be repeated. Default: all.")
    List<String> calculi = new ArrayList<>();

    @Option(
            names = {"-p", "--property"},
            paramLabel = "PROPERTY",
            description = "May be repeated. Default: all.")
    List<String> properties = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "The budget of the whole command, such as 30s, 5m or 1h30m.")
    @Nullable
    String time;

    @Option(names = "--seed", paramLabel = "S", description = "Decides the cases. Default: a new one.")
    @Nullable
    Long seed;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Threads. Default: one for each core.")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder. Default: a new one in lemmacheck-runs.")
    @Nullable
    Path out;

    int jobs() {
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new UsageError("--jobs must be from 1 to " + MOST_JOBS + ", not " + jobs);
        }
        return jobs;
    }

    /** A new seed is short enough to type, and for a JSON reader that has only doubles. */
    long seed() {
        return seed != null ? seed : ThreadLocalRandom.current().nextInt(1_000_000_000);
    }

    @Nullable
    Double seconds() {
        return time == null ? null : Durations.seconds("--time", time);
    }
}
