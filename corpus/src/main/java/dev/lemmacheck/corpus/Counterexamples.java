package dev.lemmacheck.corpus;

import java.io.InputStream;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Reads counterexample files. Every failure is a {@link StorageException}. */
@API(status = API.Status.INTERNAL)
public final class Counterexamples {
    private Counterexamples() {}

    public static Counterexample read(Path file) {
        return checked(file.toString(), Json.read(file, Counterexample.class, Counterexample.FORMAT));
    }

    /** Reads a stream and closes it. Errors call it by the given name. */
    public static Counterexample read(String name, InputStream in) {
        return checked(name, StoredFile.read(name, in, Counterexample.class, Counterexample.FORMAT));
    }

    private static Counterexample checked(String name, Counterexample stored) {
        if (stored.judgments().isEmpty()) {
            throw new StorageException(name, "damaged: \"judgments\" is empty");
        }
        return stored;
    }
}
