package dev.lemmacheck.properties.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.generators.Shrinker;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Renaming;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** What the tests of the three papers' declarative lemmas have in common. */
public final class LemmaTrials {
    private static final int CASES = 150;
    private static final int CASES_TO_FAIL = 10_000;

    private final Calculus calculus;
    private final List<Property> lemmas;

    public LemmaTrials(String calculus, List<Property> lemmas) {
        this.calculus = Trials.calculus(calculus);
        this.lemmas = lemmas;
    }

    /** Those that hold pass, the refuted ones fail on a generated case, and 30% of the cases exercise each. */
    public Stream<DynamicTest> asExpected() {
        return lemmas.stream()
                .map(lemma -> DynamicTest.dynamicTest(calculus.name() + " " + lemma.name(), () -> {
                    if (lemma.expected() == Expectation.HOLDS) {
                        Trials.assertHolds(calculus, lemma, CASES);
                    } else {
                        assertThat(Trials.count(calculus, lemma, CASES).exercisedShare())
                                .isGreaterThanOrEqualTo(0.3);
                        assertThat(Trials.firstFailure(calculus, lemma, CASES_TO_FAIL))
                                .isPresent();
                    }
                }));
    }

    /** A generated case falsifies the lemma once the rules are changed. */
    public void assertFailsWith(String name, UnaryOperator<RuleSystem> change) {
        Calculus changed = calculus.withSpecification(
                change.apply(RuleSystem.of(calculus.specification().orElseThrow())));
        assertThat(Trials.firstFailure(changed, lemma(name), CASES_TO_FAIL))
                .as(name)
                .isPresent();
    }

    /** The first generated counterexample, shrunk. */
    public List<String> shrunk(String name) {
        Property lemma = lemma(name);
        Trials.Failure failure =
                Trials.firstFailure(calculus, lemma, CASES_TO_FAIL).orElseThrow();
        Case smallest = new Shrinker(calculus.language())
                .withTries(2000)
                .shrink(failure.subject(), Trials.failsLike(calculus, lemma, failure));
        return Printer.ascii(Renaming.tidy(smallest));
    }

    /** {@code held}, or the fixed phrase of any other outcome. */
    public String on(String name, String... parts) {
        Outcome outcome = Trials.test(calculus, lemma(name), parts);
        if (outcome instanceof Outcome.Falsified falsified) {
            return "falsified: " + falsified.cause();
        }
        if (outcome instanceof Outcome.Vacuous vacuous) {
            return "vacuous: " + vacuous.reason();
        }
        return outcome instanceof Outcome.Inconclusive doubt ? "inconclusive: " + doubt.reason() : "held";
    }

    public static UnaryOperator<RuleSystem> without(String rule) {
        return rules -> rules.without(rule);
    }

    public static UnaryOperator<RuleSystem> withoutFirstPremiseOf(String rule) {
        return rules -> rules.replacing(rules.rule(rule).withoutPremise(0));
    }

    private Property lemma(String name) {
        return lemmas.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
