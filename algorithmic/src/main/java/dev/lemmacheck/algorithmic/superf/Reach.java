package dev.lemmacheck.algorithmic.superf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The polar traversal of Definition B.3, and the two checks that rest on it. */
final class Reach {
    /** @param guarded whether a constructor was passed on the way: the definition's flag n */
    record Occurrence(Variable variable, boolean positive, boolean guarded) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Occurrence that
                    && variable.equals(that.variable)
                    && positive == that.positive
                    && guarded == that.guarded;
        }

        @Override
        public int hashCode() {
            return 4 * variable.id() + (positive ? 2 : 0) + (guarded ? 1 : 0);
        }
    }

    private static final Bounds NO_BOUNDS = new Bounds();

    private final Bounds bounds;
    private final Predicate<Variable> followed;
    private final Set<Occurrence> met = new LinkedHashSet<>();

    private Reach(Bounds bounds, Predicate<Variable> followed) {
        this.bounds = bounds;
        this.followed = followed;
    }

    private static Set<Occurrence> from(Polar type, boolean positive, Bounds bounds) {
        Reach reach = new Reach(bounds, variable -> true);
        reach.visit(type, positive, false);
        return reach.met;
    }

    /** The free variables that a traversal of the type meets first. */
    static Set<Occurrence> occurrences(Polar type, boolean positive) {
        return from(type, positive, NO_BOUNDS);
    }

    static List<Occurrence> within(Poly poly) {
        Reach reach = new Reach(Bounds.of(poly.bounds()), poly::binds);
        reach.visit(poly.body(), true, false);
        return reach.met.stream().filter(each -> !poly.binds(each.variable())).toList();
    }

    /** {@code acyclic} of a solver's bounds, given that it held before {@code added} joined them. */
    static boolean staysAcyclic(Solver solver, Bound added) {
        return edgeIsHarmless(solver, added.upper(), added.lower(), true)
                && edgeIsHarmless(solver, added.lower(), added.upper(), false);
    }

    /** A new path leads back to the edge's own source, or ends at the negative side of the variable it began at. */
    private static boolean edgeIsHarmless(Solver solver, Polar source, Polar target, boolean positive) {
        if (!(source instanceof Variable variable) || target.closed()) {
            return true;
        }
        Set<Occurrence> ahead = paidFor(target, positive, solver);
        if (ahead.contains(new Occurrence(variable, positive, true))) {
            return false;
        }
        for (Occurrence end : ahead) {
            if (!end.positive()
                    && hasOpenLowerBound(end.variable(), solver)
                    && paidFor(end.variable(), true, solver).contains(new Occurrence(end.variable(), false, true))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasOpenLowerBound(Variable variable, Solver solver) {
        for (Polar lower : solver.inner().beyond(variable, true)) {
            if (!lower.closed()) {
                return true;
            }
        }
        return false;
    }

    private static Set<Occurrence> paidFor(Polar type, boolean positive, Solver solver) {
        Set<Occurrence> met = from(type, positive, solver.inner());
        solver.machine().spend(met.size());
        return met;
    }

    /** X-ok (Definition B.8): no quantified variable reaches the skolems through both its lower and upper bounds. */
    static boolean safeToExtrude(Polar type, Predicate<Variable> isSkolem) {
        List<Poly> quantified = new ArrayList<>();
        collect(type, quantified);
        Bounds bounds = new Bounds();
        quantified.forEach(poly -> poly.bounds().forEach(bounds::add));
        Predicate<Occurrence> skolem = occurrence -> isSkolem.test(occurrence.variable());
        return quantified.stream()
                .flatMap(poly -> poly.variables().stream())
                .noneMatch(variable -> from(variable, true, bounds).stream().anyMatch(skolem)
                        && from(variable, false, bounds).stream().anyMatch(skolem));
    }

    private static void collect(Polar type, List<Poly> quantified) {
        if (type.closed()) {
            return;
        }
        if (type instanceof Constructed constructed) {
            constructed.arguments().forEach(argument -> collect(argument, quantified));
        } else if (type instanceof Poly poly) {
            quantified.add(poly);
            collect(poly.body(), quantified);
            for (Bound bound : poly.bounds()) {
                collect(bound.lower(), quantified);
                collect(bound.upper(), quantified);
            }
        }
    }

    private void visit(Polar type, boolean positive, boolean guarded) {
        if (type.closed()) {
            return;
        }
        if (type instanceof Variable variable) {
            if (met.add(new Occurrence(variable, positive, guarded)) && followed.test(variable)) {
                for (Polar bound : bounds.beyond(variable, positive)) {
                    visit(bound, positive, guarded);
                }
            }
        } else if (type instanceof Poly poly) {
            for (Occurrence inside : poly.reach()) {
                visit(inside.variable(), positive == inside.positive(), guarded || inside.guarded());
            }
        } else if (type instanceof Constructed constructed) {
            for (int index = 0; index < constructed.arguments().size(); index++) {
                Polarity variance = constructed.variance(index);
                if (variance != Polarity.NEGATIVE) {
                    visit(constructed.arguments().get(index), positive, true);
                }
                if (variance != Polarity.POSITIVE) {
                    visit(constructed.arguments().get(index), !positive, true);
                }
            }
        }
    }
}
