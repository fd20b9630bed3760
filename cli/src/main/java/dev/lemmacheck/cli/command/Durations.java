package dev.lemmacheck.cli.command;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads times such as {@code 500ms}, {@code 30s} and {@code 1h30m}. A bare number is seconds. */
@API(status = API.Status.INTERNAL)
public final class Durations {
    private static final Pattern PART = Pattern.compile("\\G(\\d+(?:\\.\\d+)?)(ms|s|m|h|d)");
    private static final Pattern BARE = Pattern.compile("[\\d.]+");
    private static final Map<String, Double> SECONDS_IN = Map.of("ms", 1e-3, "m", 60.0, "h", 3_600.0, "d", 86_400.0);

    private Durations() {}

    public static double seconds(String option, String text) {
        // Only a whole time may lack its unit: 1h30 would be taken for half a minute past the hour.
        String spelt = BARE.matcher(text).matches() ? text + "s" : text;
        Matcher part = PART.matcher(spelt);
        double seconds = 0;
        int end = 0;
        while (part.find()) {
            seconds += Double.parseDouble(part.group(1)) * SECONDS_IN.getOrDefault(part.group(2), 1.0);
            end = part.end();
        }
        if (end < spelt.length() || seconds <= 0 || Double.isInfinite(seconds)) {
            throw new UsageError(option + " takes a positive time such as 30s, 5m or 1h30m, not '" + text + "'");
        }
        return seconds;
    }
}
