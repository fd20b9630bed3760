package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.Rank;
import dev.lemmacheck.syntax.Name;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The lexicographic triple of Theorem 6.28: quantifier rank, size of the arguments, variables that they reach. As in
 * its proof, only the part of the constraint that the arguments reach is counted.
 */
@API(status = API.Status.INTERNAL)
public final class FphMeasure {
    private FphMeasure() {}

    public static Rank of(Call.Unifying<?> call) {
        Bound left = call.left();
        Bound right = call.right();
        Set<Name> reached = call.c().reach(left.fcv());
        Set<Name> fromRight = call.c().reach(right.fcv());
        int reach = reached.size() + fromRight.size();
        reached.addAll(fromRight);
        int quantifierRank = call.c().restricted(reached::contains).rank() + left.rank() + right.rank();
        return new Rank(quantifierRank, (long) size(left) + size(right), reach);
    }

    private static int size(Bound argument) {
        return argument instanceof Scheme scheme
                ? 1 + Shapes.size(scheme.body())
                : Shapes.size(((Bound.Rigid) argument).type());
    }
}
