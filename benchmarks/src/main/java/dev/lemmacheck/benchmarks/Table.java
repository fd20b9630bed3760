package dev.lemmacheck.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A Markdown table, whose columns also line up in a terminal. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(List<String> headings) {
        rows.add(headings);
    }

    /** The same in every locale, with a dash for a figure that is missing. */
    static String format(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures).replace("NaN", "-");
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    @Override
    public String toString() {
        List<Integer> widths = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toList();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, widths.stream().map("-"::repeat).toList());
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            for (int column = 0; column < cells.size(); column++) {
                text.append(("| %-" + widths.get(column) + "s ").formatted(cells.get(column)));
            }
            text.append("|\n");
        }
        return text.toString();
    }
}
