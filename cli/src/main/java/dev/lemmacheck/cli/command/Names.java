package dev.lemmacheck.cli.command;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** Answers a name that is not known with those that are near it. */
@API(status = API.Status.INTERNAL)
public final class Names {
    private static final int MOST_SUGGESTED = 5;
    private static final int MOST_LISTED = 20;

    private Names() {}

    public static UsageError unknown(String kind, String wanted, Collection<String> known) {
        return new UsageError(explain(kind, wanted, known));
    }

    public static void requireKnown(String kind, List<String> wanted, List<String> known) {
        for (String name : wanted) {
            if (!known.contains(name)) {
                throw unknown(kind, name, known);
            }
        }
    }

    static String explain(String kind, String wanted, Collection<String> known) {
        String start = "unknown " + kind + " '" + wanted + "'";
        List<String> near = near(wanted.toLowerCase(Locale.ROOT), known);
        if (!near.isEmpty()) {
            return start + "; did you mean " + String.join(" or ", near) + "?";
        }
        List<String> all = known.stream().distinct().toList();
        if (all.size() > MOST_LISTED) {
            return start + whereListed(kind);
        }
        return start + (all.isEmpty() ? "; there is none" : "; choose from " + String.join(", ", all));
    }

    private static String whereListed(String kind) {
        if (kind.endsWith("mutant")) {
            return "; see 'lemmacheck list mutants'";
        }
        return switch (kind) {
            case "property" -> "; see 'lemmacheck list properties'";
            case "calculus" -> "; see 'lemmacheck list'";
            default -> "";
        };
    }

    private static List<String> near(String wanted, Collection<String> known) {
        int tolerance = Math.min(3, 1 + wanted.length() / 4);
        return known.stream()
                .distinct()
                .filter(name -> distance(name, wanted) <= tolerance || (wanted.length() > 2 && name.contains(wanted)))
                .sorted(Comparator.comparingInt(name -> distance(name, wanted)))
                .limit(MOST_SUGGESTED)
                .toList();
    }

    /** The fewest characters to insert, delete or replace. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[to.length()];
    }
}
