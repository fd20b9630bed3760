package dev.lemmacheck.reports.view;

import java.util.Locale;
import org.apiguardian.api.API;

/** Numbers as the report writes them, whatever the locale. */
@API(status = API.Status.INTERNAL)
public final class Figures {
    private static final String[] UNITS = {"k", "M", "G", "T", "P", "E"};

    private Figures() {}

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** As in {@code 1 case} and {@code 2 cases}. */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    public static String count(long number, String one, String many) {
        return count(number) + " " + (number == 1 ? one : many);
    }

    /** At most three digits, rounded down: {@code 999}, {@code 1.2k}, {@code 34M}. */
    public static String brief(long number) {
        if (number < 1000) {
            return Long.toString(number);
        }
        int unit = 0;
        long tenths = number / 100;
        for (; tenths >= 10_000; tenths /= 1000) {
            unit++;
        }
        return tenths / 10 + (tenths < 100 && tenths % 10 != 0 ? "." + tenths % 10 : "") + UNITS[unit];
    }

    /** Never rounds some to none, or most to all. */
    public static String percent(long part, long whole) {
        return percent(share(part, whole));
    }

    static String percent(double share) {
        if (share > 0 && share < 0.001) {
            return "<0.1%";
        }
        if (share < 1 && share > 0.99) {
            return ">99%";
        }
        return decimal(100 * share, share < 0.1 ? 1 : 0) + "%";
    }

    public static String duration(double seconds) {
        if (seconds > 0 && seconds < 0.9995) {
            return decimal(1000 * seconds, seconds < 0.01 ? 2 : 0) + " ms";
        }
        if (seconds < 120) {
            return decimal(seconds, seconds < 10 ? 1 : 0) + " s";
        }
        return seconds < 7200 ? decimal(seconds / 60, 1) + " min" : decimal(seconds / 3600, 1) + " h";
    }

    static double share(long part, long whole) {
        return whole <= 0 ? 0 : (double) part / whole;
    }

    static String decimal(double number, int places) {
        String text = String.format(Locale.ROOT, "%." + places + "f", number);
        return text.contains(".") ? text.replaceFirst("\\.?0+$", "") : text;
    }
}
