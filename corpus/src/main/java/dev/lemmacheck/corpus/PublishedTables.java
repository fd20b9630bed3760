package dev.lemmacheck.corpus;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A paper's tables of example terms, with the verdicts that it prints.
 *
 * @param assumptions context entries {@code x : A}, of which a row gets those that it names
 * @param definitions generalised definitions {@code x = e}, each of which may use the earlier ones
 */
@API(status = API.Status.INTERNAL)
public record PublishedTables(
        int format, String source, List<String> assumptions, List<String> definitions, List<Table> tables) {
    private static final int FORMAT = 1;
    private static final String RESOURCE = "tables.json";

    /** One table of the paper. */
    public record Table(String title, List<Row> rows) {}

    /**
     * One example.
     *
     * @param paper {@code accept} or {@code reject}, by the name of the calculus that has a column there
     */
    public record Row(
            String label,
            String term,
            Map<String, String> paper,
            @Nullable String note) {}

    /** The tables that travel in the jar. */
    public static PublishedTables builtIn() {
        InputStream in = Objects.requireNonNull(PublishedTables.class.getResourceAsStream(RESOURCE));
        return StoredFile.read(RESOURCE, in, PublishedTables.class, FORMAT);
    }
}
