package dev.lemmacheck.algorithmic.superf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A bounds context, indexed by variable. */
final class Bounds {
    private final Set<Bound> all = new LinkedHashSet<>();
    private final Map<Variable, List<Polar>> lower = new HashMap<>();
    private final Map<Variable, List<Polar>> upper = new HashMap<>();

    static Bounds of(Collection<Bound> bounds) {
        Bounds indexed = new Bounds();
        bounds.forEach(indexed::add);
        return indexed;
    }

    void add(Bound bound) {
        if (all.add(bound)) {
            index(upper, bound.lower(), bound.upper());
            index(lower, bound.upper(), bound.lower());
        }
    }

    private static void index(Map<Variable, List<Polar>> side, Polar end, Polar other) {
        if (end instanceof Variable variable) {
            side.computeIfAbsent(variable, unused -> new ArrayList<>(2)).add(other);
        }
    }

    boolean contains(Bound bound) {
        return all.contains(bound);
    }

    /** In the order in which they were added. */
    Set<Bound> all() {
        return all;
    }

    List<Polar> lowerOf(Variable variable) {
        return lower.getOrDefault(variable, List.of());
    }

    List<Polar> upperOf(Variable variable) {
        return upper.getOrDefault(variable, List.of());
    }

    /** What a polar traversal goes on to: the lower bounds of a positive variable, the upper ones of a negative. */
    List<Polar> beyond(Variable variable, boolean positive) {
        return positive ? lowerOf(variable) : upperOf(variable);
    }
}
