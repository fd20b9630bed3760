package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The unknowns of one search. What a failed attempt did to them is undone. */
final class Unknowns {
    /** How a stand-in must relate to the type that it stands for. */
    enum Side {
        ABOVE,
        BELOW,
        BOTH;

        Side flipped() {
            return this == ABOVE ? BELOW : this == BELOW ? ABOVE : BOTH;
        }
    }

    private record StandIn(Ty.Var original, Scope scope, Side side) {}

    private final Map<Ty, Unknown> all = new HashMap<>();
    private final Map<StandIn, Ty> standIns = new HashMap<>();
    private final List<Runnable> trail = new ArrayList<>();

    @Nullable
    Unknown find(Ty type) {
        return type instanceof Ty.Var ? all.get(type) : null;
    }

    Ty.Var fresh(Scope scope) {
        Unknown unknown = new Unknown(scope);
        all.put(unknown.variable, unknown);
        append(scope.unknowns, unknown);
        return unknown.variable;
    }

    <T> void append(List<T> list, T item) {
        list.add(item);
        trail.add(() -> list.remove(list.size() - 1));
    }

    /** Null if the attempt ends in a clash. */
    @Nullable
    PendingProof attempt(Supplier<PendingProof> attempt) {
        int mark = trail.size();
        try {
            return attempt.get();
        } catch (Solver.Clash clash) {
            while (trail.size() > mark) {
                trail.remove(trail.size() - 1).run();
            }
            return null;
        }
    }

    /** A type of the same shape that the scope sees. That it lies on the right side is still to be proved. */
    Ty standIn(Ty type, Scope scope, Side side) {
        return standIn(type, scope, side, variable -> variable.level > scope.level);
    }

    private Ty standIn(Ty type, Scope scope, Side side, Predicate<Ty.Var> hidden) {
        if (!Tys.mentions(type, hidden)) {
            return type;
        }
        if (type instanceof Ty.Var variable && all.containsKey(variable)) {
            return standIns.computeIfAbsent(new StandIn(variable, scope, side), key -> {
                trail.add(() -> standIns.remove(key));
                return fresh(scope);
            });
        }
        if (type instanceof Ty.Fun fun) {
            return new Ty.Fun(
                    standIn(fun.from(), scope, side.flipped(), hidden), standIn(fun.to(), scope, side, hidden));
        }
        if (type instanceof Ty.Forall forall) {
            Quantifier quantifier = forall.quantifier();
            Predicate<Ty.Var> inside = variable -> !quantifier.binds(variable) && hidden.test(variable);
            List<Bound> bounds = Tys.mapAll(
                    quantifier.bounds(),
                    bound -> new Bound(
                            standIn(bound.lower(), scope, side, inside),
                            standIn(bound.upper(), scope, side.flipped(), inside)));
            return new Ty.Forall(
                    new Quantifier(quantifier.variables(), bounds), standIn(forall.body(), scope, side, inside));
        }
        boolean invariant = type instanceof Ty.Con con && !con.covariant();
        if (type instanceof Ty.Var
                || (invariant && Tys.mentions(type, variable -> hidden.test(variable) && !all.containsKey(variable)))) {
            return side == Side.ABOVE ? Ty.TOP : Tys.BOTTOM;
        }
        return Tys.map(type, part -> standIn(part, scope, invariant ? Side.BOTH : side, hidden));
    }
}
