package dev.lemmacheck.properties.bounded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.generators.Shrinker;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generators and the shrinker on the faults that the peers seed too, and by their test: another verdict. */
class CommonFaultsTest {
    private static final Calculus BOUNDED = Trials.calculus("bounded");
    private static final Cases JUDGMENTS = BoundedCases.judgments();
    private static final Size SIZE = Size.in(BoundedLanguages.BOUNDED);
    private static final int ENUMERATED = 8;

    private static Predicate<Case> shows(Mutant mutant) {
        Algorithm right = BOUNDED.algorithm().orElseThrow();
        Algorithm faulty = mutant.change().apply(BOUNDED).algorithm().orElseThrow();
        return subject -> {
            Verdict expected = right.run(subject.first()).verdict();
            try {
                return faulty.run(subject.first()).verdict() != expected;
            } catch (RuntimeException crash) {
                return true;
            }
        };
    }

    private static Case draw(int index) {
        return JUDGMENTS
                .draw(new Dice(Dice.mix(1, index), Dice.mix(2, index / 50)), 8 + index % 17)
                .subject();
    }

    private static IntStream failures(Predicate<Case> fails) {
        return IntStream.range(0, 30_000).filter(index -> fails.test(draw(index)));
    }

    @Test
    void allAreFoundInFewCases() {
        double logs = BoundedAlgorithmMutants.common().stream()
                .mapToDouble(mutant ->
                        Math.log(1 + failures(shows(mutant)).findFirst().orElseThrow()))
                .average()
                .orElseThrow();
        // A third of what QuickCheck needs.
        assertThat(Math.exp(logs)).isLessThan(112);
    }

    @ParameterizedTest
    @CsvSource({
        "arrow-covariant, 7", "foralll-drops-bound, 5", "foralll-first, 7", "forall-one-way, 7",
        "forall-type-variable, 9", "bounded-var-mono, 7", "top-mono, 5", "subst-skips-escape, 6",
        "subst-no-reorder, 6", "subst-skips-bounds, 15", "no-split-right, 7", "lam-top-binds-top, 6",
        "match-bot-domain, 6", "match-drops-bound, 8", "tapp-drops-bound, 8", "tapp-no-promotion, 8"
    })
    void shrinkingReachesTheLeastSizeThatEnumerationFinds(String name, int least) {
        Predicate<Case> fails = shows(BOUNDED.mutant(name).orElseThrow());
        Case shrunk = new Shrinker(BoundedLanguages.BOUNDED)
                .shrink(draw(failures(fails).findFirst().orElseThrow()), fails);
        assertThat(fails.test(shrunk)).isTrue();
        assertThat(SIZE.of(shrunk)).isEqualTo(least);
        Enumeration smaller = JUDGMENTS.upTo(Math.min(least - 1, ENUMERATED)).orElseThrow();
        assertThat(LongStream.range(0, smaller.positions())
                        .mapToObj(smaller::at)
                        .flatMap(Optional::stream)
                        .filter(fails))
                .isEmpty();
    }
}
