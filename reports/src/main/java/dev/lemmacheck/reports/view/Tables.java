package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.StorageException;
import dev.lemmacheck.corpus.TableResults;
import java.util.Optional;
import org.apiguardian.api.API;

/** The tables of examples that a run stored, or why they cannot be shown. Both are empty if it stored none. */
@API(status = API.Status.INTERNAL)
public record Tables(Optional<TableResults> results, Optional<String> problem) {
    public static Tables read(RunFolder folder) {
        try {
            return new Tables(TableResults.in(folder), Optional.empty());
        } catch (StorageException damaged) {
            return new Tables(Optional.empty(), Optional.ofNullable(damaged.getMessage()));
        }
    }

    public boolean isShown() {
        return results.isPresent() || problem.isPresent();
    }

    /** The class of a cell's style. */
    public static String tone(TableResults.Cell cell) {
        if (cell.differs()) {
            return "differs";
        }
        return cell.verdict().equals("accept") ? "accepted" : "other";
    }
}
