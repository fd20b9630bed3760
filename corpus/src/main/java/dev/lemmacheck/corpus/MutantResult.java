package dev.lemmacheck.corpus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one mutant fared.
 *
 * @param equivalence why no property can tell it from its parent; such a mutant is not tried
 * @param kills one for each trial that found it
 * @param lack for a survivor: what the generated cases did not reach
 */
public record MutantResult(
        String calculus,
        String mutant,
        String description,
        @Nullable String equivalence,
        int trials,
        List<Kill> kills,
        @Nullable String lack) {

    /**
     * One trial's first failure.
     *
     * @param cases tried until then, over all properties
     * @param seconds processor time until then, without shrinking
     * @param size after shrinking
     */
    public record Kill(String property, long cases, double seconds, int size, List<String> judgments) {}
}
