package dev.lemmacheck.algorithmic.superf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The bounds that a use of a generalised type can meet: the lower bounds of its positive variables, the upper bounds
 * of its negative ones, and which negative variable lies below which positive one. The others were checked once, and
 * C-Forall-L would only check them again at every use, which for G8 of Table 3 never ends.
 */
final class Pruning {
    private final Solver solver;
    private final Set<Bound> kept = new LinkedHashSet<>();
    private final Set<Variable> positive = new LinkedHashSet<>();
    private final Map<Variable, Set<Variable>> aboveNegative = new LinkedHashMap<>();

    private Pruning(Solver solver) {
        this.solver = solver;
    }

    static Set<Bound> needed(Solver solver, Polar type) {
        Pruning pruning = new Pruning(solver);
        pruning.visit(type, true);
        pruning.aboveNegative.forEach((below, above) -> {
            for (Variable variable : above) {
                if (!variable.equals(below) && pruning.positive.contains(variable)) {
                    pruning.kept.add(new Bound(below, variable));
                }
            }
        });
        return pruning.kept;
    }

    private void visit(Polar type, boolean isPositive) {
        for (Reach.Occurrence occurrence : Reach.occurrences(type, isPositive)) {
            Variable variable = occurrence.variable();
            if (!solver.isFlexible(variable)) {
                continue;
            }
            if (!occurrence.positive()) {
                keepUpperBounds(variable);
            } else if (positive.add(variable)) {
                keepLowerBounds(variable);
            }
        }
    }

    /** Propagation has already brought up the lower bounds of the flexible variables below. */
    private void keepLowerBounds(Variable variable) {
        for (Polar lower : solver.inner().lowerOf(variable)) {
            if (!solver.isFlexible(lower)) {
                kept.add(new Bound(lower, variable));
                visit(lower, true);
            }
        }
    }

    private void keepUpperBounds(Variable variable) {
        Set<Variable> above = new LinkedHashSet<>(Set.of(variable));
        if (aboveNegative.putIfAbsent(variable, above) != null) {
            return;
        }
        Deque<Variable> pending = new ArrayDeque<>(above);
        while (!pending.isEmpty()) {
            for (Polar upper : solver.inner().upperOf(pending.remove())) {
                solver.machine().spend(1);
                if (!solver.isFlexible(upper)) {
                    kept.add(new Bound(variable, upper));
                    visit(upper, false);
                } else if (above.add((Variable) upper)) {
                    pending.add((Variable) upper);
                }
            }
        }
    }
}
