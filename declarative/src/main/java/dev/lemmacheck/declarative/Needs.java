package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of {@link Premises}, which the searches and the checker take apart. Its factories say what each means. */
final class Needs {
    private Needs() {}

    enum Outright implements Premises {
        MET,
        UNMET
    }

    /** One judgment, with no continuation. */
    record Holds(Judgment judgment) implements Premises {}

    record Both(Premises first, Premises rest) implements Premises {
        // Nesting to the right keeps premises countable from the front.
        @Override
        public Premises and(Premises more) {
            return new Both(first, rest.and(more));
        }
    }

    record Then(Premises first, Function<Type, Premises> rest) implements Premises {}

    record Under(Declaration declaration, Premises inner) implements Premises {}

    /** A choice of monotype. A search may take the hint instead of looking further. */
    record Guess(Function<Type, Premises> rest, @Nullable Type hint) implements Premises {}

    /** The rule cannot go on until it sees the head of a guess, and has no use for heads outside the shape. */
    record Inspect(Type.Ex guess, Shape<?> shape, Function<Type, Premises> rest) implements Premises {}

    record Result(Type type) implements Premises {}
}
