package dev.lemmacheck.cli.command;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A mistake in the command or in its input. The message is all that the user sees. */
@API(status = API.Status.INTERNAL)
public final class UsageError extends RuntimeException {
    public UsageError(String message) {
        super(message);
    }

    /** Refuses a count that was given and is less than 1. */
    public static void requirePositive(String option, @Nullable Number value) {
        if (value != null && value.longValue() < 1) {
            throw new UsageError(option + " must be at least 1, not " + value);
        }
    }
}
