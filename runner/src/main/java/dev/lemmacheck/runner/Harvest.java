package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.Tally;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What some units of one target came to. Sums are the same in any order.
 *
 * @param tally without its findings, which {@code failures} holds in full
 * @param failures by cause
 */
record Harvest(Tally tally, Map<String, Failures> failures, Cost cost) {
    static final Harvest NONE = new Harvest(Tally.EMPTY, Map.of(), new Cost(0, 0, 0, 0));

    private static final Comparator<Tally.Finding> SMALLEST_FIRST =
            Comparator.comparingInt(Tally.Finding::size).thenComparing(Tally.Finding::cause);

    /**
     * Time taken.
     *
     * @param elapsed on the clock, with shrinking and with waiting for another process
     * @param shrinking the part of the tally's processor time that went to shrinking
     * @param referenceCases those of size 20 to 39
     * @param referenceSeconds the processor time that testing those took
     */
    record Cost(double elapsed, double shrinking, long referenceCases, double referenceSeconds) {
        Cost plus(Cost other) {
            return new Cost(
                    elapsed + other.elapsed,
                    shrinking + other.shrinking,
                    referenceCases + other.referenceCases,
                    referenceSeconds + other.referenceSeconds);
        }
    }

    Harvest plus(Harvest other) {
        Map<String, Failures> all = new TreeMap<>(failures);
        other.failures.forEach((cause, group) -> all.merge(cause, group, Failures::plus));
        Tally sum = tally.plus(other.tally);
        return new Harvest(sum.withSamples(Samples.thinned(sum.samples())), all, cost.plus(other.cost));
    }

    boolean falsified() {
        return !failures.isEmpty();
    }

    /** These counts and failures, as the result of the property that {@code described} is another result of. */
    PropertyResult resultLike(PropertyResult described, @Nullable Integer exhaustiveUpTo) {
        return new PropertyResult(
                described.calculus(),
                described.property(),
                described.source(),
                described.statement(),
                described.expected(),
                described.rules(),
                exhaustiveUpTo,
                tally.withFindings(failures.values().stream()
                        .map(Failures::finding)
                        .sorted(SMALLEST_FIRST)
                        .toList()));
    }
}
