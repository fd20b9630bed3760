package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.algorithmic.LimitPassed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Section 2.3's desugaring, backwards: a positive variable becomes its union with its lower bounds, and a negative
 * one its intersection with its upper bounds. A variable under an invariant constructor keeps its bounds.
 */
final class Coalescence {
    private static final int MOST_NODES = 50_000;

    /** One visit to a quantifier. */
    private static final class Scope {
        final Map<Variable, Compact.Slot> slots = new HashMap<>();
        final Bounds bounds;
        final @Nullable Scope outer;

        Scope(Bounds bounds, @Nullable Scope outer) {
            this.bounds = bounds;
            this.outer = outer;
        }
    }

    private record Visit(Compact.Slot slot, boolean positive) {}

    private final Export export;
    private final List<Compact> all = new ArrayList<>();
    private final Set<Visit> enclosing = new HashSet<>();
    private int nodes;

    Coalescence(Export export) {
        this.export = export;
    }

    /** Every union and intersection made so far. */
    List<Compact> all() {
        return all;
    }

    /** @throws LimitPassed if the type is cyclic, or grows too large without its sharing */
    Compact of(Polar type) {
        return of(type, true, false, null);
    }

    private Compact of(Polar type, boolean positive, boolean invariant, @Nullable Scope scope) {
        Compact compact = new Compact(positive);
        all.add(compact);
        add(compact, type, invariant, scope, null, new HashSet<>());
        return compact;
    }

    /** @param via the scope of the variable that this type is a bound of */
    private void add(
            Compact into, Polar type, boolean invariant, @Nullable Scope scope, @Nullable Scope via, Set<Object> met) {
        if (++nodes > MOST_NODES) {
            throw new LimitPassed("too large to simplify");
        }
        if (type instanceof Variable variable) {
            addVariable(into, variable, scope, via, met);
        } else if (!met.add(List.of(type, scope == null ? this : scope))) {
            return;
        } else if (type instanceof Poly poly) {
            into.quantified.add(quantified(poly, into.positive, invariant, scope));
        } else if (type instanceof Constructed constructed) {
            List<Compact> arguments = new ArrayList<>();
            for (int index = 0; index < constructed.arguments().size(); index++) {
                boolean positive = into.positive == (constructed.variance(index) != Polarity.NEGATIVE);
                arguments.add(of(
                        constructed.arguments().get(index), positive, invariant || constructed.isInvariant(), scope));
            }
            if (arguments.isEmpty()) {
                into.atoms.add(export.type(constructed));
            } else {
                into.applied.add(new Compact.Applied(constructed.name(), arguments));
            }
        }
    }

    private void addVariable(
            Compact into, Variable variable, @Nullable Scope scope, @Nullable Scope via, Set<Object> met) {
        Scope home = scope;
        Compact.Slot slot = null;
        while (home != null && (slot = home.slots.get(variable)) == null) {
            home = home.outer;
        }
        if (home == null || slot == null) {
            into.atoms.add(export.type(variable));
            return;
        }
        // A bound between two variables of one quantifier is shown once, in the union.
        if (into.positive || home != via || slot.pinned) {
            into.slots.add(slot);
        }
        if (slot.pinned || !met.add(slot)) {
            return;
        }
        Visit visit = new Visit(slot, into.positive);
        if (!enclosing.add(visit)) {
            throw new LimitPassed("cyclic");
        }
        for (Polar bound : home.bounds.beyond(variable, into.positive)) {
            add(into, bound, false, home, home, met);
        }
        enclosing.remove(visit);
    }

    private Compact.Quantified quantified(Poly poly, boolean positive, boolean invariant, @Nullable Scope outer) {
        Set<Variable> pinned = new HashSet<>();
        if (positive && !invariant) {
            addInvariant(poly, pinned);
        } else {
            pinned.addAll(poly.variables());
        }
        Scope scope = new Scope(Bounds.of(poly.bounds()), outer);
        List<Compact.Slot> slots = new ArrayList<>();
        for (Variable variable : poly.variables()) {
            slots.add(new Compact.Slot(scope, pinned.contains(variable)));
            scope.slots.put(variable, slots.get(slots.size() - 1));
        }
        Compact body = of(poly.body(), positive, invariant, scope);
        int index = 0;
        for (Variable variable : poly.variables()) {
            Compact.Slot slot = slots.get(index++);
            if (slot.pinned) {
                scope.bounds.lowerOf(variable).forEach(it -> slot.lowerBounds.add(of(it, true, false, scope)));
                scope.bounds.upperOf(variable).forEach(it -> slot.upperBounds.add(of(it, false, false, scope)));
            }
        }
        return new Compact.Quantified(slots, body);
    }

    private static void addInvariant(Polar type, Set<Variable> found) {
        if (type instanceof Poly poly) {
            addInvariant(poly.body(), found);
            for (Bound bound : poly.bounds()) {
                addInvariant(bound.lower(), found);
                addInvariant(bound.upper(), found);
            }
        } else if (type instanceof Constructed constructed && constructed.isInvariant()) {
            constructed.addFreeTo(found);
        } else if (type instanceof Constructed constructed && !type.closed()) {
            constructed.arguments().forEach(argument -> addInvariant(argument, found));
        }
    }
}
