package dev.lemmacheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that generates cases and writes a folder. */
final class SearchOptions {
    private static final int MOST_JOBS = 4_096;
    private static final Pattern TIME_PART = Pattern.compile("\\G(\\d+(?:\\.\\d+)?)(ms|s|m|h|d|$)");
    private static final Map<String, Double> SECONDS_IN =
            Map.of("", 1.0, "ms", 1e-3, "s", 1.0, "m", 60.0, "h", 3_600.0, "d", 86_400.0);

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
        if (time == null) {
            return null;
        }
        Matcher part = TIME_PART.matcher(time);
        double seconds = 0;
        int end = 0;
        while (part.find()) {
            seconds += Double.parseDouble(part.group(1)) * SECONDS_IN.getOrDefault(part.group(2), 1.0);
            end = part.end();
        }
        if (end < time.length() || seconds <= 0 || Double.isInfinite(seconds)) {
            throw new UsageError("--time takes a positive time such as 30s, 5m or 1h30m, not '" + time + "'");
        }
        return seconds;
    }
}
