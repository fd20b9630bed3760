package dev.lemmacheck.benchmarks;

import dev.lemmacheck.corpus.MutantResult;
import java.util.function.ToDoubleFunction;

/**
 * How one harness did on one fault. The medians are over the trials that found it, and NaN where there is none.
 *
 * @param seconds processor time to the first failure, without shrinking
 * @param size after shrinking
 */
record Finds(String fault, int found, int trials, double cases, double seconds, double size) {
    static Finds of(MutantResult result) {
        return new Finds(
                result.mutant(),
                result.kills().size(),
                result.trials(),
                median(result, MutantResult.Kill::cases),
                median(result, MutantResult.Kill::seconds),
                median(result, MutantResult.Kill::size));
    }

    private static double median(MutantResult result, ToDoubleFunction<MutantResult.Kill> figure) {
        return Averages.median(result.kills().stream().mapToDouble(figure));
    }

    boolean always() {
        return found == trials;
    }
}
