package dev.lemmacheck.algorithmic.superf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which variables of a quantifier its bounds tie together. */
final class Linkage {
    private final Set<Variable> variables;
    private final Map<Bound, Set<Variable>> mentioned = new LinkedHashMap<>();
    private final Map<Variable, List<Set<Variable>>> neighbours = new HashMap<>();

    Linkage(Set<Variable> variables, List<Bound> bounds) {
        this.variables = variables;
        for (Bound bound : bounds) {
            Set<Variable> together = new LinkedHashSet<>();
            bound.addFreeTo(together);
            together.retainAll(variables);
            mentioned.put(bound, together);
            for (Variable variable : together) {
                neighbours
                        .computeIfAbsent(variable, unused -> new ArrayList<>())
                        .add(together);
            }
        }
    }

    /** The variables of the quantifier that a type mentions, and all that are tied to them. */
    Set<Variable> linkedTo(Polar type) {
        Set<Variable> linked = new LinkedHashSet<>();
        type.addFreeTo(linked);
        linked.retainAll(variables);
        Deque<Variable> pending = new ArrayDeque<>(linked);
        while (!pending.isEmpty()) {
            for (Set<Variable> together : neighbours.getOrDefault(pending.pop(), List.of())) {
                for (Variable other : together) {
                    if (linked.add(other)) {
                        pending.push(other);
                    }
                }
            }
        }
        return linked;
    }

    List<Bound> boundsOn(Set<Variable> some) {
        return mentioned.entrySet().stream()
                .filter(entry -> !Collections.disjoint(some, entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
