package dev.lemmacheck.algorithmic.superf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The annotation phi of a constraint: the bounds whose propagation led to it, and the guards between them.
 *
 * @param guards how many guards the whole trail has
 */
record Trail(@Nullable Link last, int guards) {
    static final Trail EMPTY = new Trail(null, 0);

    /** @param guards how many guards were passed before this bound */
    record Link(Bound bound, int guards, @Nullable Link previous) {}

    Trail with(Bound bound) {
        return new Trail(new Link(bound, guards, last), guards);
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

    /** How many bounds with the roots of this one were met before {@code guard} guards had been passed. */
    int sameRoots(Bound bound, int guard, int epoch) {
        int count = 0;
        for (Link link = last; link != null; link = link.previous()) {
            if (link.guards() < guard && sameRoots(link.bound(), bound, epoch)) {
                count++;
            }
        }
        return count;
    }

    /** The greatest number of times that one bound's roots stand behind a guard from it. */
    int repetitions(int epoch) {
        int most = 0;
        for (Link link = last; link != null; link = link.previous()) {
            most = Math.max(most, sameRoots(link.bound(), link.guards(), epoch));
        }
        return most;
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
            return left.root(epoch).isSame(right.root(epoch));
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
