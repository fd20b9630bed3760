package dev.lemmacheck.algorithmic.superf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The annotation phi of a constraint: the bounds whose propagation led to it, and the guards between them.
 *
 * @param guards how many guards the whole trail has
 */
record Trail(@Nullable Link last, int guards) {
    static final Trail EMPTY = new Trail(null, 0);

    /**
     * A bound that is being propagated.
     *
     * @param guards how many guards were passed before it
     * @param variables how many variables had been made by then
     */
    record Link(
            Bound bound,
            int guards,
            int variables,
            @Nullable Link previous) {}

    Trail with(Bound bound, int variables) {
        return new Trail(new Link(bound, guards, variables, last), guards);
    }

    Trail guarded() {
        return new Trail(last, guards + 1);
    }

    /** Whether the very bound stands behind a guard. */
    boolean guards(Bound bound) {
        for (Link link = last; link != null; link = link.previous()) {
            if (link.guards() < guards && link.bound().equals(bound)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The SRLC: how many bounds here have the roots of this one. A bound that only moves along a chain of variables
     * that were there already does not count, since such a chain ends.
     */
    int recurrences(Bound bound, int epoch) {
        int count = 0;
        for (Link link = last; link != null; link = link.previous()) {
            if (sameRoots(link.bound(), bound, epoch) && (link.guards() < guards || newest(bound) > link.variables())) {
                count++;
            }
        }
        return count;
    }

    /** The most recurrences that any bound of the trail had. */
    int repetitions(int epoch) {
        int most = 0;
        for (Link link = last; link != null; link = link.previous()) {
            most = Math.max(most, new Trail(link.previous(), link.guards()).recurrences(link.bound(), epoch));
        }
        return most;
    }

    private static int newest(Bound bound) {
        Set<Variable> free = new HashSet<>();
        bound.addFreeTo(free);
        return free.stream().mapToInt(Variable::id).max().orElse(0);
    }

    private static boolean sameRoots(Bound one, Bound other, int epoch) {
        return sameRoots(one.lower(), other.lower(), epoch) && sameRoots(one.upper(), other.upper(), epoch);
    }

    private static boolean sameRoots(Polar one, Polar other, int epoch) {
        if (one.size() != other.size()) {
            return false;
        }
        if (one.equals(other)) {
            return true;
        }
        if (one instanceof Variable left && other instanceof Variable right) {
            return left.root(epoch).equals(right.root(epoch));
        }
        if (one instanceof Constructed left && other instanceof Constructed right && left.hasHeadOf(right)) {
            for (int index = 0; index < left.arguments().size(); index++) {
                if (!sameRoots(left.arguments().get(index), right.arguments().get(index), epoch)) {
                    return false;
                }
            }
            return true;
        }
        return one instanceof Poly left
                && other instanceof Poly right
                && left.variables().equals(right.variables())
                && sameRoots(left.body(), right.body(), epoch)
                && sameRoots(left.bounds(), right.bounds(), epoch);
    }

    private static boolean sameRoots(List<Bound> one, List<Bound> other, int epoch) {
        boolean same = one.size() == other.size();
        for (int index = 0; same && index < one.size(); index++) {
            same = sameRoots(one.get(index), other.get(index), epoch);
        }
        return same;
    }
}
