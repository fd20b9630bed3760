package dev.lemmacheck.algorithmic.superf;

import java.util.Set;

/** The premise {@code acyclic} of C-Flex-L and C-Flex-R (Definition B.3), checked one new bound at a time. */
final class AcyclicityCheck {
    private AcyclicityCheck() {}

    /** Whether a solver's bounds are acyclic, given that they were before {@code added} joined them. */
    static boolean passes(Solver solver, Bound added) {
        return edgeIsHarmless(solver, added.upper(), added.lower(), true)
                && edgeIsHarmless(solver, added.lower(), added.upper(), false);
    }

    /** A new cycle leads back to the edge's own source, or ends at the negative side of the variable it began at. */
    private static boolean edgeIsHarmless(Solver solver, Polar source, Polar target, boolean positive) {
        if (!(source instanceof Variable variable) || target.closed()) {
            return true;
        }
        Set<Reach.Occurrence> ahead = reached(target, positive, solver);
        if (ahead.contains(new Reach.Occurrence(variable, positive, true))) {
            return false;
        }
        for (Reach.Occurrence end : ahead) {
            if (!end.positive()
                    && hasOpenLowerBound(end.variable(), solver)
                    && reached(end.variable(), true, solver)
                            .contains(new Reach.Occurrence(end.variable(), false, true))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasOpenLowerBound(Variable variable, Solver solver) {
        for (Polar lower : solver.inner().lowerOf(variable)) {
            if (!lower.closed()) {
                return true;
            }
        }
        return false;
    }

    /** The traversal, counted against the run's limit on work. */
    private static Set<Reach.Occurrence> reached(Polar type, boolean positive, Solver solver) {
        Set<Reach.Occurrence> met = Reach.from(type, positive, solver.inner());
        solver.machine().spend(met.size());
        return met;
    }
}
