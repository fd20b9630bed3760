package dev.lemmacheck.algorithmic.worklist;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The value of a {@link Measure}: a tuple, ordered lexicographically. */
public final class Rank {
    private final long[] components;

    public Rank(long... components) {
        this.components = components.clone();
    }

    public boolean isBelow(Rank other) {
        return Arrays.compare(components, other.components) < 0;
    }

    @Override
    public String toString() {
        return Arrays.stream(components).mapToObj(Long::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
