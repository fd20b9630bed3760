package dev.lemmacheck.algorithmic;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The value of a termination measure: a tuple, ordered lexicographically. */
@API(status = API.Status.INTERNAL)
public final class Rank implements Comparable<Rank> {
    private final long[] components;

    public Rank(long... components) {
        this.components = components.clone();
    }

    public boolean isBelow(Rank other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Rank other) {
        return Arrays.compare(components, other.components);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rank that && Arrays.equals(components, that.components);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(components);
    }

    @Override
    public String toString() {
        return Arrays.stream(components).mapToObj(Long::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
