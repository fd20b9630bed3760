package dev.lemmacheck.external;

import dev.lemmacheck.properties.Outcome;
import java.util.Comparator;
import java.util.Optional;

/**
 * The cases on which a checker differs from the calculus's algorithm, while the declarative search cannot say which
 * is right. None is a counterexample. But a fault such as a missing occurs check may show nowhere else.
 */
final class Doubts {
    /** A reason of their own, so that the report counts them apart from other undecided cases. */
    static final Outcome OUTCOME = new Outcome.Inconclusive(
            "the checker differs from the algorithm, and the search cannot say which is right");

    private static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private long count;
    private String shortest = "";

    synchronized void add(String request) {
        if (count++ == 0 || SHORTEST_FIRST.compare(request, shortest) < 0) {
            shortest = request;
        }
    }

    synchronized Optional<String> warning() {
        return count == 0
                ? Optional.empty()
                : Optional.of("warning: on " + count
                        + " of the inconclusive cases the checker differs from the calculus's algorithm."
                        + " The declarative search cannot say which is right. The shortest is:\n    " + shortest);
    }
}
