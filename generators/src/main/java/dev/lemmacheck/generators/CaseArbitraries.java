package dev.lemmacheck.generators;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.generators.shrink.ShrinkableCase;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.apiguardian.api.API;

/** Offers any source of cases to jqwik, which must then be on the class path. */
@API(status = STABLE)
public final class CaseArbitraries {
    private static final int LEAST_SIZE = 8;
    private static final int GREATEST_SIZE = 40;

    private CaseArbitraries() {}

    /** Cases of sizes from 8 to 40, which shrink by the passes of {@link Shrinker}. */
    public static Arbitrary<Case> of(Cases cases, Language language) {
        return of(cases, language, LEAST_SIZE, GREATEST_SIZE);
    }

    /** Cases for which a size from {@code least} to {@code greatest} is asked. */
    public static Arbitrary<Case> of(Cases cases, Language language, int least, int greatest) {
        if (least < 1 || greatest < least) {
            throw new IllegalArgumentException("sizes must be positive and in order, not " + least + " to " + greatest);
        }
        return Arbitraries.fromGenerator(random -> {
            Dice dice = new Dice(random.nextLong(), random.nextLong());
            return new ShrinkableCase(
                    cases.draw(dice, least + dice.below(greatest - least + 1)).subject(), language);
        });
    }
}
