package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.StorageException;
import dev.lemmacheck.runner.Abort;
import dev.lemmacheck.syntax.SyntaxError;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, Output err) {
        if (failure instanceof Output.Closed) {
            return ExitStatus.PIPE_CLOSED;
        }
        if (isUsers(failure)) {
            err.line("lemmacheck: " + failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        err.line("lemmacheck: internal error: " + describe(failure));
        err.line(
                System.getenv("LEMMACHECK_DEBUG") == null
                        ? "This is a bug, in lemmacheck or in a plugin. LEMMACHECK_DEBUG=1 shows where it arose."
                        : ExceptionUtils.getStackTrace(failure));
        return ExitStatus.INTERNAL_ERROR;
    }

    private static boolean isUsers(Throwable failure) {
        return failure instanceof UsageError
                || failure instanceof Abort
                || failure instanceof StorageException
                || failure instanceof SyntaxError
                || failure instanceof UncheckedIOException;
    }

    /** One line on an exception that was not meant for the user. */
    static String describe(Throwable failure) {
        return ExceptionUtils.getRootCauseMessage(failure);
    }

    static String explain(ParameterException misuse) {
        if (misuse instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String option = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
            List<String> known = misuse.getCommandLine().getCommandSpec().options().stream()
                    .map(spec -> spec.longestName())
                    .toList();
            return Names.explain("option", option, known);
        }
        return String.valueOf(misuse.getMessage()).replaceAll(" ?\\(?java\\.[\\w.]+Exception: [^)]*\\)?", "");
    }
}
