package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for proofs of subtyping. It keeps to the first choice of a hypothesis that works, so its failure shows
 * nothing; and what it finds goes to the checker.
 */
final class Solver {
    /** This way leads to no proof. */
    static final class Clash extends RuntimeException {
        private static final long serialVersionUID = 1;

        Clash() {
            super(null, null, false, false);
        }
    }

    /** What to do with a quantified type that must be below an arrow. */
    enum Strategy {
        /** S-Forall-L, at once. */
        INSTANTIATE,
        /** S-Forall-Distr, which pushes the quantifier into the result. */
        DISTRIBUTE
    }

    /** How many bounds and hypotheses one goal may pass through, since these can make a goal grow. */
    private static final int DETOURS = 40;

    final Unknowns unknowns = new Unknowns();
    private final Budget budget;
    private final QuantifierSolver quantifiers;
    private final BoxSolver boxes = new BoxSolver(this);
    private final HypothesisSolver hypotheses = new HypothesisSolver(this);
    private final Strategy strategy;
    private boolean usedItsStrategy;
    private int detours;

    Solver(Budget budget, Strategy strategy) {
        this.budget = budget;
        this.strategy = strategy;
        this.quantifiers = new QuantifierSolver(this, budget);
    }

    /** If not, the other strategy would have taken the very same steps. */
    boolean usedItsStrategy() {
        return usedItsStrategy;
    }

    Budget budget() {
        return budget;
    }

    QuantifierSolver quantifiers() {
        return quantifiers;
    }

    PendingProof below(Scope scope, Ty lower, Ty upper) {
        budget.spend();
        if (Tys.equal(lower, upper)) {
            return PendingProof.reflexive(lower);
        }
        if (upper instanceof Ty.Top) {
            return solution -> Proofs.top(solution.of(lower));
        }
        PendingProof recorded = asBound(lower, upper);
        if (recorded != null) {
            return recorded;
        }
        return !scope.hypotheses.isEmpty() && (lower instanceof Ty.Var || upper instanceof Ty.Var)
                ? detour(() -> hypotheses.below(scope, lower, upper))
                : byShape(scope, lower, upper);
    }

    List<PendingProof> all(Scope scope, List<Bound> bounds) {
        List<PendingProof> pending = new ArrayList<>(bounds.size());
        bounds.forEach(bound -> pending.add(below(scope, bound.lower(), bound.upper())));
        return pending;
    }

    private PendingProof detour(Supplier<PendingProof> way) {
        try {
            if (++detours > DETOURS) {
                throw new Clash();
            }
            return way.get();
        } finally {
            detours--;
        }
    }

    /** Makes one side a bound of the other, if that is an unknown which sees it. */
    private @Nullable PendingProof asBound(Ty lower, Ty upper) {
        Unknown left = unknowns.find(lower);
        if (left != null && left.scope.sees(upper)) {
            int index = record(left, left.uppers, upper);
            return solution -> solution.upperBound(left, index);
        }
        Unknown right = unknowns.find(upper);
        if (right != null && right.scope.sees(lower)) {
            int index = record(right, right.lowers, lower);
            return solution -> solution.lowerBound(right, index);
        }
        return null;
    }

    /** Adds the bound, and relates it to each one on the other side. Gives its place among the bounds. */
    private int record(Unknown unknown, List<Ty> bounds, Ty bound) {
        int index = bounds.size();
        for (int known = 0; known < index; known++) {
            budget.spend();
            if (Tys.equal(bounds.get(known), bound)) {
                return known;
            }
        }
        unknowns.append(bounds, bound);
        boolean isLower = bounds == unknown.lowers;
        int opposite = (isLower ? unknown.uppers : unknown.lowers).size();
        for (int other = 0; other < opposite; other++) {
            int lower = isLower ? index : other;
            int upper = isLower ? other : index;
            unknown.relate(
                    lower,
                    upper,
                    detour(() -> below(unknown.scope, unknown.lowers.get(lower), unknown.uppers.get(upper))));
        }
        return index;
    }

    /** Like {@link #below}, but the first step is by no hypothesis. */
    PendingProof directly(Scope scope, Ty lower, Ty upper) {
        budget.spend();
        if (upper instanceof Ty.Top) {
            return below(scope, lower, upper);
        }
        PendingProof recorded = asBound(lower, upper);
        return recorded != null ? recorded : byShape(scope, lower, upper);
    }

    private PendingProof byShape(Scope scope, Ty lower, Ty upper) {
        Unknown left = unknowns.find(lower);
        Unknown right = unknowns.find(upper);
        if (left != null || right != null) {
            Ty standIn = left != null
                    ? unknowns.standIn(upper, left.scope, Unknowns.Side.BELOW)
                    : unknowns.standIn(lower, Objects.requireNonNull(right).scope, Unknowns.Side.ABOVE);
            return detour(() -> below(scope, lower, standIn).then(below(scope, standIn, upper)));
        }
        if (upper instanceof Ty.Forall forall) {
            return quantifiers.introduce(scope, lower, forall);
        }
        if (upper instanceof Ty.Unbox unbox && !hidesBox(lower)) {
            return boxes.open(scope, lower, unbox);
        }
        if (lower instanceof Ty.Forall forall) {
            usedItsStrategy |= upper instanceof Ty.Fun;
            return strategy == Strategy.DISTRIBUTE && upper instanceof Ty.Fun fun
                    ? quantifiers.distribute(scope, forall, fun)
                    : quantifiers.eliminate(scope, forall, upper);
        }
        if (lower instanceof Ty.Box box) {
            return boxes.push(scope, box, upper);
        }
        if (lower instanceof Ty.Fun one && upper instanceof Ty.Fun other) {
            PendingProof from = below(scope, other.from(), one.from());
            PendingProof to = below(scope, one.to(), other.to());
            return solution -> Proofs.function(from.under(solution), to.under(solution));
        }
        if (lower instanceof Ty.Con one && upper instanceof Ty.Con other && one.sameHead(other)) {
            return PendingProof.step(
                    ExtensionRules.CON, one, other, all(scope, ExtensionRules.argumentwise(one, other)));
        }
        throw new Clash();
    }

    /** Whether instantiating the type may bring out a box. */
    private static boolean hidesBox(Ty type) {
        return type instanceof Ty.Forall forall
                && !(forall.body() instanceof Ty.Fun)
                && Tys.contains(type, Ty.Box.class::isInstance);
    }
}
