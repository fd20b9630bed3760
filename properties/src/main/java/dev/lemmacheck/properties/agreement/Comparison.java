package dev.lemmacheck.properties.agreement;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Holds a checker's answer on one judgment against the truth.
 *
 * @param request the judgment in the words that the checker was given
 */
@API(status = API.Status.INTERNAL)
public record Comparison(Worklist judgment, String request) {
    public static final String PROPERTY = "agreement";
    public static final Outcome SKIPPED = new Outcome.Vacuous("the checker skipped it");

    private static final String ONLY_WITH_REUSE = ", only when a name is shadowed or reused";

    public static Property property(Cases cases, Check check) {
        return new Property(
                PROPERTY,
                "the checker under test",
                "The checker accepts a judgment exactly when it is derivable, and never crashes or hangs.",
                Expectation.HOLDS,
                cases,
                check);
    }

    /** Whether the failure goes away when no name is used twice. */
    public static boolean dependsOnNames(Outcome.Falsified failure) {
        return failure.cause().endsWith(ONLY_WITH_REUSE);
    }

    /**
     * What a verdict comes to.
     *
     * @param told completes the sentence "the checker ..."
     * @param turnedByRenaming the request with no name used twice, if the checker gives that the other verdict
     */
    public Outcome of(Answer truth, boolean accepted, String told, Supplier<Optional<String>> turnedByRenaming) {
        if (truth instanceof Answer.Unknown unknown) {
            return new Outcome.Inconclusive(unknown.reason());
        }
        boolean derivable = truth instanceof Answer.Derivable;
        if (derivable == accepted) {
            return Outcome.HELD;
        }
        String cause = derivable
                ? "incomplete: the checker rejects what is derivable"
                : "unsound: the checker accepts what is not derivable";
        String detail = told + (derivable ? ". It is derivable." : ". It is not derivable.");
        return turnedByRenaming
                .get()
                .map(renamed -> failure(
                        cause + ONLY_WITH_REUSE,
                        detail + " The checker " + (derivable ? "accepts" : "rejects") + " `" + renamed + "`."))
                .orElseGet(() -> failure(cause, detail));
    }

    /** A failure in which the checker did {@code what}. */
    public Outcome.Falsified failure(String cause, String what) {
        return new Outcome.Falsified(cause, "Asked `" + request + "`, the checker " + what, judgment);
    }
}
