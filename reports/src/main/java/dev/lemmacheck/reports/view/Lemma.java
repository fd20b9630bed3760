package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.PropertyResult.Expected;
import dev.lemmacheck.corpus.PropertyResult.Status;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * One property of one calculus, and how far its result can be trusted.
 *
 * @param id its anchor on the page
 */
@API(status = API.Status.INTERNAL)
public record Lemma(String id, PropertyResult result) {
    static final double THIN_SHARE = 0.3;
    static final int THIN_CASES = 100;
    static final double UNDECIDED_SHARE = 0.05;

    public static List<Lemma> of(RunRecord run) {
        return IntStream.range(0, run.results().size())
                .mapToObj(i -> new Lemma("lemma-" + (i + 1), run.results().get(i)))
                .toList();
    }

    public Tally tally() {
        return result.tally();
    }

    public String name() {
        return result.calculus() + " / " + result.property();
    }

    public Standing standing() {
        if (result.status() == Status.FALSIFIED) {
            return switch (result.expected()) {
                case HOLDS -> Standing.BROKEN;
                case REFUTED -> Standing.REFUTED;
                case OPEN -> Standing.DISPROVED;
            };
        }
        if (result.status() == Status.UNEXERCISED) {
            return Standing.UNEXERCISED;
        }
        if (result.expected() == Expected.REFUTED) {
            return Standing.NOT_REFOUND;
        }
        return thin() || undecided() ? Standing.WEAK : Standing.PASSED;
    }

    public String expectation() {
        return switch (result.expected()) {
            case HOLDS -> "expected to hold";
            case REFUTED -> "known to be false";
            case OPEN -> "an open conjecture";
        };
    }

    /** Whether it passed on few cases. An enumeration cannot aim at the premises, so its share does not count. */
    public boolean thin() {
        boolean rarely =
                result.exhaustiveUpTo() == null && Figures.share(tally().exercised(), tally().cases()) < THIN_SHARE;
        return result.status() == Status.PASSED && (rarely || tally().exercised() < THIN_CASES);
    }

    /** Whether many cases ended without an answer, among which a counterexample could hide. */
    public boolean undecided() {
        return result.status() != Status.FALSIFIED
                && Figures.share(tally().inconclusive(), tally().cases()) > UNDECIDED_SHARE;
    }

    /** The size up to which enumeration found nothing. A lemma that no case exercised has earned no such claim. */
    public Optional<Integer> clearUpTo() {
        return Optional.ofNullable(result.exhaustiveUpTo()).filter(size -> result.status() == Status.PASSED);
    }

    /** Why cases said nothing, the commonest first. */
    public List<Map.Entry<String, Long>> reasons() {
        return tally().reasons().entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }

    /** Samples from small to large, preferring those that exercised it. */
    public List<Tally.Sample> samples(int most) {
        Map<Boolean, List<Tally.Sample>> byUse = tally().samples().stream()
                .sorted(Comparator.comparingInt(Tally.Sample::size))
                .collect(Collectors.partitioningBy(
                        sample -> Set.of("held", "falsified").contains(sample.outcome())));
        List<Tally.Sample> idle = byUse.getOrDefault(false, List.of());
        List<Tally.Sample> chosen = new ArrayList<>(
                Room.spread(idle.isEmpty() ? most : Math.max(1, most - 1), byUse.getOrDefault(true, List.of())));
        chosen.addAll(Room.spread(most - chosen.size(), idle));
        return chosen;
    }
}
