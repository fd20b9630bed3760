package dev.lemmacheck.reports.view;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * A plot in a square of side {@link #SIDE}, which the page stretches. Its labels are text outside the picture, so
 * that they keep their size on a phone.
 *
 * @param summary what it shows, in words
 * @param line an SVG path, empty for a histogram
 * @param area an SVG path
 * @param across evenly spaced labels, from the left
 * @param down evenly spaced labels, from the top
 */
@API(status = API.Status.INTERNAL)
public record Chart(String title, String summary, String line, String area, List<String> across, List<String> down) {
    public static final int SIDE = 1000;

    /** A place in the plot, each coordinate from 0 to 1. */
    record Point(double x, double y) {}

    static Chart line(String title, String summary, List<Point> points, List<String> across, List<String> down) {
        String line = points.stream()
                .map(point -> scaled(point.x()) + " " + scaled(1 - point.y()))
                .collect(Collectors.joining("L", "M", ""));
        String area = line + "V" + SIDE + "H" + scaled(points.get(0).x()) + "Z";
        return new Chart(title, summary, line, area, across, down);
    }

    /** Bars of equal width, each height from 0 to 1. A bar that is not empty stays visible. */
    static Chart bars(String title, String summary, double[] heights, List<String> across, List<String> down) {
        StringBuilder area = new StringBuilder();
        for (int i = 0; i < heights.length; i++) {
            if (heights[i] > 0) {
                area.append("M" + scaled((i + 0.08) / heights.length) + " " + SIDE)
                        .append("V" + scaled(1 - Math.max(heights[i], 0.015)))
                        .append("H" + scaled((i + 0.92) / heights.length) + "V" + SIDE);
            }
        }
        return new Chart(title, summary, "", area.toString(), across, down);
    }

    /** The least round number that is no smaller. */
    static double ceiling(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return DoubleStream.of(1, 2, 4, 6, 8)
                .map(factor -> factor * power)
                .filter(round -> round >= most)
                .findFirst()
                .orElse(10 * power);
    }

    private static long scaled(double share) {
        return Math.round(SIDE * Math.max(0, Math.min(1, share)));
    }
}
