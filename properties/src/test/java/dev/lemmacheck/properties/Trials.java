package dev.lemmacheck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.WellFormed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tries a property on seeded cases, for tests. */
public final class Trials {
    private static final int BATCH = 50;

    /** How many cases came to each outcome. */
    public record Counts(int held, int vacuous, int inconclusive, List<String> failures) {
        public double exercisedShare() {
            int exercised = held + failures.size();
            return (double) exercised / (exercised + vacuous + inconclusive);
        }
    }

    /** A falsifying case, and the number of cases before it. */
    public record Failure(int index, Case subject, Outcome.Falsified outcome) {}

    private Trials() {}

    public static Calculus calculus(String name) {
        return Catalog.findBuiltIn(name).orElseThrow();
    }

    public static Calculus mutant(Calculus parent, String name) {
        return parent.mutant(name).orElseThrow().change().apply(parent);
    }

    /** The case at an index. Sizes cycle from 8 to 39. */
    public static Case draw(Property property, int index) {
        return property.cases()
                .draw(new Dice(Dice.mix(1, index), Dice.mix(2, index / BATCH)), 8 + index % 32)
                .subject();
    }

    public static Outcome test(Calculus calculus, Property property, String... parts) {
        Case subject = new JudgmentReader(calculus.language()).readCase(List.of(parts));
        return new Trial(calculus, Observer.NONE).test(property, subject);
    }

    /** Also asserts that every case is well formed. */
    public static Counts count(Calculus calculus, Property property, int cases) {
        Trial trial = new Trial(calculus, Observer.NONE);
        List<Outcome> outcomes = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (int index = 0; index < cases; index++) {
            Case subject = draw(property, index);
            assertThat(WellFormed.is(subject, calculus.language()))
                    .as(() -> "well formed: " + Printer.ascii(subject))
                    .isTrue();
            Outcome outcome = trial.test(property, subject);
            outcomes.add(outcome);
            if (outcome instanceof Outcome.Falsified falsified) {
                failures.add(Printer.ascii(subject) + ": " + falsified.cause());
            }
        }
        return new Counts(
                count(outcomes, Outcome.Held.class),
                count(outcomes, Outcome.Vacuous.class),
                count(outcomes, Outcome.Inconclusive.class),
                failures);
    }

    private static int count(List<Outcome> outcomes, Class<? extends Outcome> kind) {
        return (int) outcomes.stream().filter(kind::isInstance).count();
    }

    /** No case falsifies the property, and at least 30% exercise it. */
    public static void assertHolds(Calculus calculus, Property property, int cases) {
        Counts counts = count(calculus, property, cases);
        assertThat(counts.failures())
                .as("%s %s", calculus.name(), property.name())
                .isEmpty();
        assertThat(counts.exercisedShare())
                .as("exercised share of %s %s", calculus.name(), property.name())
                .isGreaterThanOrEqualTo(0.3);
    }

    public static Optional<Failure> firstFailure(Calculus calculus, Property property, int cases) {
        Trial trial = new Trial(calculus, Observer.NONE);
        for (int index = 0; index < cases; index++) {
            Case subject = draw(property, index);
            if (trial.test(property, subject) instanceof Outcome.Falsified falsified) {
                return Optional.of(new Failure(index, subject, falsified));
            }
        }
        return Optional.empty();
    }

    /** For the shrinker: whether a case fails with the same cause. */
    public static Predicate<Case> failsLike(Calculus calculus, Property property, Failure failure) {
        Trial trial = new Trial(calculus, Observer.NONE);
        return subject -> trial.test(property, subject) instanceof Outcome.Falsified falsified
                && falsified.cause().equals(failure.outcome().cause());
    }
}
