package dev.lemmacheck.algorithmic.superf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The polar traversal of Definition B.3. */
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

    /** The free variables that a traversal of the type meets, going on through their bounds. */
    static Set<Occurrence> from(Polar type, boolean positive, Bounds bounds) {
        Reach reach = new Reach(bounds, variable -> true);
        reach.visit(type, positive, false);
        return reach.met;
    }

    /** The free variables that a traversal of the type meets first. */
    static Set<Occurrence> occurrences(Polar type, boolean positive) {
        return from(type, positive, NO_BOUNDS);
    }

    /** The free variables that a traversal of a quantified type meets, through the bounds of its own variables. */
    static List<Occurrence> within(Poly poly) {
        Reach reach = new Reach(Bounds.of(poly.bounds()), poly::binds);
        reach.visit(poly.body(), true, false);
        return reach.met.stream().filter(each -> !poly.binds(each.variable())).toList();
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
