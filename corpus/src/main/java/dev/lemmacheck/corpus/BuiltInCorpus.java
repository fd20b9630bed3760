package dev.lemmacheck.corpus;

import java.io.InputStream;
import java.util.List;
import org.apiguardian.api.API;

/** The committed cases, which travel in the jar. A name is relative to their folder, with {@code /} between parts. */
@API(status = API.Status.INTERNAL)
public final class BuiltInCorpus {
    private static final String FOLDER = "dev/lemmacheck/corpus/cases/";

    private BuiltInCorpus() {}

    /** The names of the counterexample files, sorted. */
    public static List<String> counterexamples() {
        return ending(".json");
    }

    /** The names of the {@code .judgments} files, sorted. */
    public static List<String> judgmentFiles() {
        return ending(".judgments");
    }

    public static Counterexample counterexample(String name) {
        return Counterexamples.read(name, open(name));
    }

    /** Opens a file of either kind. The caller closes it. */
    public static InputStream open(String name) {
        InputStream in = name.contains("..") ? null : BuiltInCorpus.class.getResourceAsStream("/" + FOLDER + name);
        if (in == null) {
            throw new StorageException(name, "not in the built-in corpus");
        }
        return in;
    }

    private static List<String> ending(String suffix) {
        return Resources.under(BuiltInCorpus.class.getClassLoader(), FOLDER).stream()
                .filter(name -> name.endsWith(suffix))
                .toList();
    }
}
