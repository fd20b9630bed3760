package dev.lemmacheck.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the calculi say of the rows of {@link PublishedTables}. A run's folder keeps them for its report. */
@API(status = API.Status.INTERNAL)
public record TableResults(int format, String source, List<String> calculi, List<Table> tables) {
    public static final int FORMAT = 1;
    public static final String FILE = "tables.json";

    /** The verdict on a row that a calculus cannot read. */
    public static final String UNREADABLE = "n/a";

    /** One table of the paper. */
    public record Table(String title, List<Row> rows) {}

    /** One example, with a cell for each of the calculi, in their order. */
    public record Row(
            String label,
            String term,
            List<Cell> cells,
            @Nullable String note) {}

    /**
     * One calculus on one example.
     *
     * @param verdict accept, reject, diverge, crash, unknown or n/a
     * @param paper the verdict that the paper prints, if it has a column for the calculus
     * @param differs whether the calculus reads the row, and does not give the paper's verdict
     */
    public record Cell(
            String calculus, String verdict, @Nullable String paper, boolean differs) {
        public static Cell of(String calculus, String verdict, @Nullable String paper) {
            return new Cell(
                    calculus, verdict, paper, paper != null && !verdict.equals(UNREADABLE) && !verdict.equals(paper));
        }

        /** The verdict in a few letters, with a star if it differs from the paper's. */
        public String brief() {
            String word = switch (verdict) {
                case "accept" -> "yes";
                case "reject" -> "no";
                default -> verdict;
            };
            return differs ? word + "*" : word;
        }
    }

    /** Those of a run's folder, if it has any. */
    public static Optional<TableResults> in(RunFolder folder) {
        Path file = folder.locate(FILE);
        return Files.isRegularFile(file) ? Optional.of(Json.read(file, TableResults.class, FORMAT)) : Optional.empty();
    }

    public void writeTo(Path folder) {
        Json.write(folder.resolve(FILE), this);
    }
}
