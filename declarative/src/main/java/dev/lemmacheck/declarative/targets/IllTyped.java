package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Type;
import java.util.Arrays;
import org.apiguardian.api.API;

/** A target refuses a term. The message says why. */
@API(status = API.Status.INTERNAL)
public final class IllTyped extends RuntimeException {
    private static final long serialVersionUID = 1;

    IllTyped(String message) {
        super(message, null, false, false);
    }

    /** Each {@code %s} of the message stands for the next type. */
    IllTyped(String message, Type... types) {
        this(message.formatted(Arrays.stream(types).map(Printer.ascii()::print).toArray()));
    }
}
