package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.RunRecord;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Totals at evenly spread moments. The gap doubles as the run goes on, so there are never many. */
final class Timeline {
    private static final int MOST_MOMENTS = 240;
    private static final double FIRST_GAP_SECONDS = 0.5;

    private final List<RunRecord.Moment> moments;

    Timeline(List<RunRecord.Moment> earlier) {
        this.moments = new ArrayList<>(earlier);
    }

    /** The timelines of shards, as if all had started together. Of their rules, the most that one has fired are counted. */
    static List<RunRecord.Moment> sideBySide(List<List<RunRecord.Moment>> timelines) {
        List<RunRecord.Moment> merged = new ArrayList<>();
        for (RunRecord.Moment mark : Collections.max(timelines, Comparator.comparingDouble(Timeline::length))) {
            RunRecord.Moment sum = new RunRecord.Moment(mark.seconds(), 0, 0, 0, 0, 0, 0, 0);
            for (List<RunRecord.Moment> timeline : timelines) {
                RunRecord.Moment latest = timeline.stream()
                        .takeWhile(moment -> moment.seconds() <= mark.seconds())
                        .reduce((earlier, later) -> later)
                        .orElse(null);
                sum = latest == null ? sum : plus(sum, latest);
            }
            merged.add(sum);
        }
        return merged;
    }

    private static double length(List<RunRecord.Moment> timeline) {
        return timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).seconds();
    }

    private static RunRecord.Moment plus(RunRecord.Moment sum, RunRecord.Moment more) {
        return new RunRecord.Moment(
                sum.seconds(),
                sum.cases() + more.cases(),
                Math.max(sum.rules(), more.rules()),
                sum.asked() + more.asked(),
                sum.unknown() + more.unknown(),
                sum.referenceCases() + more.referenceCases(),
                sum.referenceSeconds() + more.referenceSeconds(),
                Math.max(sum.heapMegabytes(), more.heapMegabytes()));
    }

    List<RunRecord.Moment> moments() {
        return List.copyOf(moments);
    }

    boolean due(double seconds) {
        return moments.isEmpty()
                || seconds - moments.get(moments.size() - 1).seconds()
                        >= Math.max(FIRST_GAP_SECONDS, seconds / MOST_MOMENTS * 2);
    }

    void add(double seconds, List<Target> targets, Map<String, Standing> standings) {
        Set<List<String>> rules = new HashSet<>();
        Harvest.Cost cost = Harvest.NONE.cost();
        long cases = 0;
        long asked = 0;
        long unknown = 0;
        for (Target target : targets) {
            Harvest harvest =
                    standings.getOrDefault(target.key(), Standing.START).harvest();
            target.rules().stream()
                    .filter(rule -> harvest.tally().rules().containsKey(rule.name()))
                    .forEach(rule -> rules.add(List.of(target.calculus().name(), rule.name())));
            cost = cost.plus(harvest.cost());
            cases += harvest.tally().cases();
            asked += harvest.tally().asked();
            unknown += harvest.tally().unknown();
        }
        if (moments.size() >= MOST_MOMENTS) {
            List<RunRecord.Moment> halved = IntStream.range(0, moments.size() / 2)
                    .mapToObj(at -> moments.get(2 * at))
                    .toList();
            moments.clear();
            moments.addAll(halved);
        }
        moments.add(new RunRecord.Moment(
                seconds,
                cases,
                rules.size(),
                asked,
                unknown,
                cost.referenceCases(),
                cost.referenceSeconds(),
                liveHeapMegabytes()));
    }

    private static int liveHeapMegabytes() {
        long bytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                // A young pool is measured as its last collection left it; an old one fills only by collections.
                .mapToLong(pool ->
                        (pool.isUsageThresholdSupported() ? pool.getUsage() : pool.getCollectionUsage()).getUsed())
                .sum();
        return (int) (bytes >> 20);
    }
}
