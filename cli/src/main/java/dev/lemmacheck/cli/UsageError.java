package dev.lemmacheck.cli;

/** A mistake in the command or in its input. The message is all that the user sees. */
final class UsageError extends RuntimeException {
    UsageError(String message) {
        super(message);
    }
}
