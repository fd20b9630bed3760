package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.generators.Dice;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds tallies, with the same result in any order and grouping. */
final class Tallies {
    static final int SAMPLES_KEPT = 20;

    private static final Comparator<Tally.Finding> SMALLEST_FIRST =
            Comparator.comparingInt(Tally.Finding::size).thenComparing(Tally.Finding::cause);

    private Tallies() {}

    /** The cases whose indices rank lowest are the samples, which spreads them evenly over a run of any length. */
    static long sampleRank(long index) {
        return Dice.mix(index, 0);
    }

    /** The sum has no findings. */
    static Tally sum(Tally left, Tally right) {
        Map<String, Tally.Incident> incidents = new TreeMap<>();
        Stream.concat(left.incidents().stream(), right.incidents().stream())
                .forEach(each -> incidents.merge(each.what(), each, Tallies::sum));
        return new Tally(
                left.cases() + right.cases(),
                left.exercised() + right.exercised(),
                left.vacuous() + right.vacuous(),
                left.inconclusive() + right.inconclusive(),
                left.accepted() + right.accepted(),
                left.rejected() + right.rejected(),
                left.asked() + right.asked(),
                left.unknown() + right.unknown(),
                left.seconds() + right.seconds(),
                sum(left.sizes(), right.sizes()),
                sum(left.rules(), right.rules()),
                sum(left.reasons(), right.reasons()),
                Stream.concat(left.samples().stream(), right.samples().stream())
                        .sorted(Comparator.comparingLong(sample -> sampleRank(sample.index())))
                        .limit(SAMPLES_KEPT)
                        .toList(),
                List.of(),
                List.copyOf(incidents.values()));
    }

    static Tally.Incident sum(Tally.Incident left, Tally.Incident right) {
        Tally.Incident first = left.firstIndex() <= right.firstIndex() ? left : right;
        return new Tally.Incident(
                first.what(), first.fault(), left.count() + right.count(), first.firstIndex(), first.judgments());
    }

    private static <K extends Comparable<K>> Map<K, Long> sum(Map<K, Long> left, Map<K, Long> right) {
        Map<K, Long> sum = new TreeMap<>(left);
        right.forEach((key, count) -> sum.merge(key, count, Long::sum));
        return sum;
    }

    static Tally withFindings(Tally tally, List<Tally.Finding> findings) {
        return new Tally(
                tally.cases(),
                tally.exercised(),
                tally.vacuous(),
                tally.inconclusive(),
                tally.accepted(),
                tally.rejected(),
                tally.asked(),
                tally.unknown(),
                tally.seconds(),
                tally.sizes(),
                tally.rules(),
                tally.reasons(),
                tally.samples(),
                findings.stream().sorted(SMALLEST_FIRST).toList(),
                tally.incidents());
    }
}
