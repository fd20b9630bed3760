package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Rank;

/** Stands for {@link Rank} until its users have moved to that. */
public record Measure(Rank rank) implements Comparable<Measure> {
    @Override
    public int compareTo(Measure other) {
        return rank.compareTo(other.rank);
    }

    @Override
    public String toString() {
        return rank.toString();
    }
}
