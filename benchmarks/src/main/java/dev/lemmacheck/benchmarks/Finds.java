package dev.lemmacheck.benchmarks;

import dev.lemmacheck.corpus.MutantResult;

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
                result.median(MutantResult.Kill::cases),
                result.median(MutantResult.Kill::seconds),
                result.median(MutantResult.Kill::size));
    }

    boolean always() {
        return trials > 0 && found == trials;
    }
}
