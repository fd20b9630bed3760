package dev.lemmacheck.reports.view;

import dev.lemmacheck.corpus.RunRecord.Moment;
import dev.lemmacheck.reports.view.Chart.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The report's charts. One with no data is left out. */
@API(status = API.Status.INTERNAL)
public final class Charts {
    private static final int MOMENTS = 120;
    private static final int BARS = 40;
    private static final Moment START = new Moment(0, 0, 0, 0, 0, 0, 0, 0);

    /** One figure at each moment, from that moment and the one before. It is NaN where there is none. */
    private record Series(List<Moment> moments, ToDoubleBiFunction<Moment, Moment> figure) {
        List<Point> points() {
            return IntStream.range(1, moments.size())
                    .mapToObj(i -> new Point(
                            moments.get(i).seconds(), figure.applyAsDouble(moments.get(i - 1), moments.get(i))))
                    .filter(point -> Double.isFinite(point.y()))
                    .toList();
        }

        Optional<Chart> chart(String title, String summary, double leastTop, DoubleFunction<String> label) {
            List<Point> points = points();
            double end = moments.get(moments.size() - 1).seconds();
            if (points.isEmpty() || end <= 0) {
                return Optional.empty();
            }
            double most = points.stream().mapToDouble(Point::y).max().orElse(0);
            double top = most <= leastTop ? leastTop : Chart.ceiling(most);
            // A figure that has no value at the start is drawn level until its first.
            double start = figure.applyAsDouble(START, START);
            Point origin = new Point(0, Double.isNaN(start) ? points.get(0).y() : start);
            List<Point> scaled = Stream.concat(Stream.of(origin), points.stream())
                    .map(point -> new Point(point.x() / end, point.y() / top))
                    .toList();
            List<String> times = List.of("0", Figures.duration(end / 2), Figures.duration(end));
            return Optional.of(Chart.line(title, summary, scaled, times, List.of(label.apply(top), "0")));
        }
    }

    private Charts() {}

    /** Coverage, unknowns, speed and memory over time. */
    static List<Chart> over(List<Moment> timeline, List<Column> columns) {
        int rules = columns.stream().mapToInt(Column::ruleCount).sum();
        int fired = rules
                - columns.stream()
                        .mapToInt(column -> column.neverFired().size())
                        .sum();
        List<Moment> moments = new ArrayList<>(List.of(START));
        moments.addAll(Room.spread(MOMENTS, timeline));
        Moment last = moments.get(moments.size() - 1);
        double settled = timeline.stream()
                .filter(moment -> moment.rules() == last.rules())
                .mapToDouble(Moment::seconds)
                .findFirst()
                .orElse(0);
        String coverage =
                fired + " of " + Figures.count(rules, "rule") + " fired, all within " + Figures.duration(settled) + ".";
        String unknown = "The oracle could not decide " + Figures.count(last.unknown()) + " of "
                + Figures.count(last.asked(), "question") + " (" + Figures.percent(last.unknown(), last.asked()) + ").";
        DoubleFunction<String> whole = number -> Figures.brief(Math.round(number));
        return Stream.of(
                        new Series(moments, (before, now) -> Math.min(now.rules(), fired))
                                .chart("Rule coverage over time", coverage, Math.max(1, rules), whole),
                        new Series(moments, Charts::unknownShare)
                                .chart("The oracle’s unknowns over time", unknown, 0.01, Figures::percent),
                        new Series(moments, Charts::rate)
                                .chart("Speed", "Cases of size 20 to 39 in a second of processor time.", 1, whole),
                        new Series(moments, (before, now) -> now.heapMegabytes() > 0 ? now.heapMegabytes() : Double.NaN)
                                .chart("Memory", "Megabytes of heap in use after a collection.", 1, whole))
                .flatMap(Optional::stream)
                .toList();
    }

    private static double unknownShare(Moment before, Moment now) {
        return (double) (now.unknown() - before.unknown()) / (now.asked() - before.asked());
    }

    private static double rate(Moment before, Moment now) {
        return (now.referenceCases() - before.referenceCases()) / (now.referenceSeconds() - before.referenceSeconds());
    }

    /** A histogram. The largest half percent share its last bar, lest one giant flatten the rest. */
    public static Optional<Chart> sizes(Map<Integer, Long> counts) {
        TreeMap<Integer, Long> sizes = new TreeMap<>(counts);
        long total = sizes.values().stream().mapToLong(Long::longValue).sum();
        if (total <= 0) {
            return Optional.empty();
        }
        long span = Math.max(10, quantile(sizes, total * 0.995) + 1L);
        long width = (span + BARS - 1) / BARS;
        double[] bars = new double[(int) (2 * ((span + 2 * width - 1) / (2 * width)))];
        sizes.forEach((size, count) -> bars[(int) Math.max(0, Math.min(bars.length - 1, size / width))] += count);
        double top = DoubleStream.of(bars).max().orElse(1);
        long end = width * bars.length;
        return Optional.of(Chart.bars(
                "Sizes of the cases",
                "From " + sizes.firstKey() + " to " + sizes.lastKey() + ", median " + quantile(sizes, total / 2.0)
                        + ".",
                DoubleStream.of(bars).map(bar -> bar / top).toArray(),
                List.of("0", Long.toString(end / 2), end + (sizes.lastKey() >= end ? "+" : "")),
                List.of(Figures.brief((long) top), "0")));
    }

    private static int quantile(SortedMap<Integer, Long> sizes, double rank) {
        long seen = 0;
        for (Map.Entry<Integer, Long> size : sizes.entrySet()) {
            seen += size.getValue();
            if (seen >= rank) {
                return size.getKey();
            }
        }
        return sizes.lastKey();
    }

    /** How many of the tried mutants fell within so many cases, on a logarithmic axis. */
    static Optional<Chart> kills(List<Mutation> killed, int tried) {
        long[] cases = killed.stream()
                .mapToLong(mutation -> Math.max(1, mutation.cases()))
                .sorted()
                .toArray();
        if (cases.length == 0) {
            return Optional.empty();
        }
        int decades = (int) Math.log10((double) cases[cases.length - 1]) + 1;
        List<Point> stairs = new ArrayList<>(List.of(new Point(0, 0)));
        for (int i = 0; i < cases.length; i++) {
            double x = Math.log10((double) cases[i]) / decades;
            stairs.add(new Point(x, Figures.share(i, tried)));
            stairs.add(new Point(x, Figures.share(i + 1L, tried)));
        }
        stairs.add(new Point(1, Figures.share(cases.length, tried)));
        return Optional.of(Chart.line(
                "Mutants killed, by cases tried",
                "Half of those killed fell within " + Figures.count(cases[(cases.length - 1) / 2], "case")
                        + ", and the last took " + Figures.count(cases[cases.length - 1]) + ".",
                stairs,
                IntStream.rangeClosed(0, decades)
                        .mapToObj(decade -> Figures.brief((long) Math.pow(10, decade)))
                        .toList(),
                List.of(Integer.toString(tried), "0")));
    }
}
