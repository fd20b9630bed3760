package dev.lemmacheck.benchmarks;

import java.util.stream.DoubleStream;

/** Each is NaN for no figures. */
final class Averages {
    private Averages() {}

    static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double geometricMean(DoubleStream figures) {
        return Math.exp(figures.map(Math::log).average().orElse(Double.NaN));
    }
}
