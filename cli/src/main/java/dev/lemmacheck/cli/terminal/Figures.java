package dev.lemmacheck.cli.terminal;

import java.util.Locale;
import org.apiguardian.api.API;

/** Numbers as people read them, whatever the locale. */
@API(status = API.Status.INTERNAL)
public final class Figures {
    private Figures() {}

    /** As {@code 1 case} or {@code 2 cases}. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As {@code 12,345}. */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** As {@code 12k} or {@code 1.2M}. */
    public static String brief(double count) {
        if (count >= 1e6) {
            return String.format(Locale.ROOT, "%.1fM", count / 1e6);
        }
        return count >= 1e4 ? Math.round(count / 1e3) + "k" : String.valueOf(Math.round(count));
    }

    /** As {@code 2:05} or {@code 1:02:05}. */
    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3_600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3_600, whole / 60 % 60, whole % 60);
    }
}
