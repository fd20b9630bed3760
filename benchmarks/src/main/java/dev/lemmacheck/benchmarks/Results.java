package dev.lemmacheck.benchmarks;

import java.util.List;
import java.util.Optional;

/**
 * All that one comparison measured.
 *
 * @param ours lemmacheck on the peers' property
 * @param ownProperties lemmacheck on the common faults with its own properties, which have no unfaulted algorithm
 * @param twoJobs {@code completeness} again, on two threads
 * @param secondsToLoop NaN if no loop was proven
 */
record Results(
        Harness ours,
        Optional<Harness> quickCheck,
        Optional<Harness> redex,
        Harness ownProperties,
        Rate twoJobs,
        List<Finds> mutants,
        double secondsToLoop,
        double coldSeconds) {
    Rate completeness() {
        return ownProperties.rate();
    }
}
