package dev.lemmacheck.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Rows of text in aligned columns. */
@API(status = API.Status.INTERNAL)
public final class Table {
    /** One cell. Numbers read best when set to the right. */
    public record Cell(String text, Style style, boolean right) {
        public static Cell of(String text) {
            return new Cell(text, Style.PLAIN, false);
        }

        public static Cell of(Style style, String text) {
            return new Cell(text, style, false);
        }

        public static Cell right(String text) {
            return right(Style.PLAIN, text);
        }

        public static Cell right(Style style, String text) {
            return new Cell(text, style, true);
        }

        private int width() {
            String shown = Output.harmless(text);
            return shown.codePointCount(0, shown.length());
        }
    }

    private static final String GAP = "  ";

    private final List<List<Cell>> rows = new ArrayList<>();

    public Table header(String... titles) {
        return row(
                Arrays.stream(titles).map(title -> Cell.of(Style.FAINT, title)).toList());
    }

    public Table row(String... texts) {
        return row(Arrays.stream(texts).map(Cell::of).toList());
    }

    public Table row(Cell... cells) {
        return row(List.of(cells));
    }

    public Table row(List<Cell> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).text().isEmpty()) {
            used--;
        }
        rows.add(List.copyOf(cells.subList(0, used)));
        return this;
    }

    public void print(Output out) {
        print(out, "");
    }

    public void print(Output out, String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<Cell> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).width());
            }
        }
        for (List<Cell> row : rows) {
            String before = indent;
            for (int column = 0; column < row.size(); column++) {
                Cell cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.width());
                out.text(before).text(cell.right() ? padding : "").text(cell.style(), cell.text());
                before = cell.right() ? GAP : padding.concat(GAP);
            }
            out.line();
        }
    }
}
