package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Rank;

/** Stands for {@link Rank} until its users have moved to that. */
public record Metric(Rank rank) implements Comparable<Metric> {
    public static Metric of(Call.Unifying<?> call) {
        return new Metric(FphMeasure.of(call));
    }

    @Override
    public int compareTo(Metric other) {
        return rank.compareTo(other.rank);
    }

    @Override
    public String toString() {
        return rank.toString();
    }
}
