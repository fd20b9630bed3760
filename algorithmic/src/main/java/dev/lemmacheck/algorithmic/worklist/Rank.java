package dev.lemmacheck.algorithmic.worklist;

/** Stands for the shared class until its users have moved to that. */
public record Rank(dev.lemmacheck.algorithmic.Rank rank) {
    public boolean isBelow(Rank other) {
        return rank.isBelow(other.rank);
    }

    @Override
    public String toString() {
        return rank.toString();
    }
}
