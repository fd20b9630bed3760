package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import java.util.Arrays;
import java.util.Set;

/**
 * The lexicographic triple of Theorem 6.28. As in its proof, only the part of the constraint that the
 * arguments reach is counted.
 */
public record Metric(int rank, int size, int reach) implements Comparable<Metric> {
    public static Metric of(Call.Unifying<?> call) {
        Bound left = call.left();
        Bound right = call.right();
        Set<Name> reached = call.c().reach(left.fcv());
        Set<Name> fromRight = call.c().reach(right.fcv());
        int reach = reached.size() + fromRight.size();
        reached.addAll(fromRight);
        int rank = call.c().restricted(reached::contains).rank() + left.rank() + right.rank();
        return new Metric(rank, size(left) + size(right), reach);
    }

    private static int size(Bound argument) {
        return argument instanceof Scheme scheme
                ? 1 + Shapes.size(scheme.body())
                : Shapes.size(((Bound.Rigid) argument).type());
    }

    @Override
    public int compareTo(Metric other) {
        return Arrays.compare(new int[] {rank, size, reach}, new int[] {other.rank, other.size, other.reach});
    }

    @Override
    public String toString() {
        return "(" + rank + ", " + size + ", " + reach + ")";
    }
}
