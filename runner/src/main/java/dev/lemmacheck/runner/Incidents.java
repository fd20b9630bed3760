package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the cases on which the harness, or a plugin's lemma or generator, gave out. */
final class Incidents {
    private Incidents() {}

    /** Running out of room is a limit; anything else that is thrown is a fault. */
    static Tally.Incident thrown(String activity, Throwable thrown, long index, @Nullable Case subject) {
        if (thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError) {
            return of(
                    activity + " ran out of " + (thrown instanceof StackOverflowError ? "stack" : "memory"),
                    false,
                    index,
                    subject);
        }
        // Neither the message, which may hold the case, nor the stack, which a hot method omits, is fit to group by.
        return of(activity + " threw " + thrown.getClass().getSimpleName(), true, index, subject);
    }

    static Tally.Incident hung(String activity, long index, @Nullable Case subject) {
        return of(activity + " hung", false, index, subject);
    }

    static Tally.Incident of(String what, boolean fault, long index, @Nullable Case subject) {
        return new Tally.Incident(what, fault, 1, index, subject == null ? List.of() : Printer.ascii(subject));
    }
}
