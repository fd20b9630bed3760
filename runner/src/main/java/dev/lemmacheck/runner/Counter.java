package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.syntax.Printer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts the cases of one unit as they are tried. Not for sharing between threads. */
final class Counter {
    private static final int LARGEST_COUNTED = 511;
    private static final int MOST_REASONS = 32;

    /** A sample, printed only if it is still among the kept when someone looks. */
    private record Candidate(long index, Drawn drawn, int size, Outcome outcome, List<String> rules, long nanos) {}

    private final long[] sizes = new long[LARGEST_COUNTED + 1];
    private final Map<String, long[]> rules = new HashMap<>();
    private final Map<String, long[]> reasons = new HashMap<>();
    private final Map<String, Tally.Incident> incidents = new TreeMap<>();
    private final TreeMap<Long, Candidate> samples = new TreeMap<>();
    private long worstSampleRank = Long.MAX_VALUE;
    private long exercised;
    private long vacuous;
    private long inconclusive;
    private long accepted;
    private long rejected;
    private long asked;
    private long unknown;

    long cases() {
        return exercised + vacuous + inconclusive;
    }

    void add(long index, Drawn drawn, int size, Outcome outcome, Probe probe, long nanos) {
        sizes[Math.min(size, LARGEST_COUNTED)]++;
        asked += probe.asked;
        unknown += probe.unknown;
        if (probe.accepted != null) {
            accepted += probe.accepted ? 1 : 0;
            rejected += probe.accepted ? 0 : 1;
        }
        if (outcome instanceof Outcome.Vacuous why) {
            vacuous++;
            countReason(why.reason());
        } else if (outcome instanceof Outcome.Inconclusive why) {
            inconclusive++;
            countReason(why.reason());
        } else {
            exercised++;
            for (Probe.Rule rule : probe.rules) {
                count(rules, rule.name);
            }
        }
        long rank = Tallies.sampleRank(index);
        if (rank < worstSampleRank) {
            samples.put(
                    rank,
                    new Candidate(
                            index,
                            drawn,
                            size,
                            outcome,
                            probe.rules.stream().map(rule -> rule.name).toList(),
                            nanos));
            if (samples.size() > Tallies.SAMPLES_KEPT) {
                samples.pollLastEntry();
                worstSampleRank = samples.lastKey();
            }
        }
    }

    /** A case on which the harness itself gave out. */
    void addInconclusive(Tally.Incident incident) {
        inconclusive++;
        countReason(incident.what());
        note(incident);
    }

    void note(Tally.Incident incident) {
        incidents.merge(incident.what(), incident, Tallies::sum);
    }

    /** A plugin may put the case into its reasons, and memory must stay flat all the same. */
    private void countReason(String reason) {
        count(reasons, reasons.size() < MOST_REASONS || reasons.containsKey(reason) ? reason : "other reasons");
    }

    private static void count(Map<String, long[]> counts, String key) {
        counts.computeIfAbsent(key, absent -> new long[1])[0]++;
    }

    Tally tally(double seconds) {
        Map<Integer, Long> bySize = new TreeMap<>();
        IntStream.range(0, sizes.length).filter(size -> sizes[size] > 0).forEach(size -> bySize.put(size, sizes[size]));
        return new Tally(
                cases(),
                exercised,
                vacuous,
                inconclusive,
                accepted,
                rejected,
                asked,
                unknown,
                seconds,
                bySize,
                totals(rules),
                totals(reasons),
                samples.values().stream().map(Counter::sample).toList(),
                List.of(),
                List.copyOf(incidents.values()));
    }

    private static Map<String, Long> totals(Map<String, long[]> counts) {
        Map<String, Long> totals = new TreeMap<>();
        counts.forEach((key, count) -> totals.put(key, count[0]));
        return totals;
    }

    private static Tally.Sample sample(Candidate kept) {
        String reason = "";
        if (kept.outcome() instanceof Outcome.Vacuous why) {
            reason = why.reason();
        } else if (kept.outcome() instanceof Outcome.Inconclusive why) {
            reason = why.reason();
        } else if (kept.outcome() instanceof Outcome.Falsified why) {
            reason = why.cause();
        }
        return new Tally.Sample(
                kept.index(),
                Printer.ascii(kept.drawn().subject()),
                kept.size(),
                kept.outcome().getClass().getSimpleName().toLowerCase(Locale.ROOT),
                reason,
                kept.drawn().how(),
                kept.rules(),
                kept.nanos() / 1e9);
    }
}
