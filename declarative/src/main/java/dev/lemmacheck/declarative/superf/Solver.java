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

    /** How many bounds and hypotheses one goal may pass through, since these can make a goal grow. */
    private static final int DETOURS = 40;

    final Unknowns unknowns = new Unknowns();
    private final Budget budget;
    private final QuantifierSteps quantifiers;
    private final BoxSteps boxes = new BoxSteps(this);
    private final boolean distributing;
    private int detours;

    /** @param distributing whether a quantifier over an arrow is pushed into the result, or instantiated at once */
    Solver(Budget budget, boolean distributing) {
        this.budget = budget;
        this.distributing = distributing;
        this.quantifiers = new QuantifierSteps(this, budget);
    }

    Budget budget() {
        return budget;
    }

    QuantifierSteps quantifiers() {
        return quantifiers;
    }

    Sketch below(Scope scope, Ty lower, Ty upper) {
        budget.spend();
        if (Tys.equal(lower, upper)) {
            return Sketch.reflexive(lower);
        }
        if (upper instanceof Ty.Top) {
            return solution -> Steps.top(solution.of(lower));
        }
        Sketch recorded = asBound(lower, upper);
        if (recorded != null) {
            return recorded;
        }
        return !scope.hypotheses.isEmpty() && (lower instanceof Ty.Var || upper instanceof Ty.Var)
                ? detour(() -> byHypotheses(scope, lower, upper))
                : byShape(scope, lower, upper);
    }

    List<Sketch> all(Scope scope, List<Bound> bounds) {
        List<Sketch> sketches = new ArrayList<>(bounds.size());
        bounds.forEach(bound -> sketches.add(below(scope, bound.lower(), bound.upper())));
        return sketches;
    }

    private Sketch detour(Supplier<Sketch> way) {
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
    private @Nullable Sketch asBound(Ty lower, Ty upper) {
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

    private Sketch byHypotheses(Scope scope, Ty lower, Ty upper) {
        for (Bound bound : scope.hypotheses) {
            if (lower instanceof Ty.Var
                    ? bound.lower() == lower && Tys.equal(bound.upper(), upper)
                    : bound.upper() == upper && Tys.equal(bound.lower(), lower)) {
                return Sketch.hypothesis(bound);
            }
        }
        List<Hypotheses.Reached> above = Hypotheses.from(lower, true, scope.hypotheses, budget);
        List<Hypotheses.Reached> beneath = Hypotheses.from(upper, false, scope.hypotheses, budget);
        for (Hypotheses.Reached up : above) {
            int met = Hypotheses.find(beneath, up.type());
            if (met >= 0) {
                return up.proof().then(beneath.get(met).proof());
            }
        }
        for (Hypotheses.Reached up : above) {
            for (Hypotheses.Reached down : beneath) {
                Sketch middle = inert(up.type())
                                && inert(down.type())
                                && up.type().getClass() != down.type().getClass()
                        ? null
                        : unknowns.attempt(() -> bridge(scope, up.type(), down.type()));
                if (middle != null) {
                    return up.proof().then(middle).then(down.proof());
                }
            }
        }
        throw new Clash();
    }

    /** Whether only a type of the same form can stand across from this one. */
    private boolean inert(Ty type) {
        return type instanceof Ty.Fun
                || type instanceof Ty.Con
                || (type instanceof Ty.Var && unknowns.find(type) == null);
    }

    private Sketch bridge(Scope scope, Ty lower, Ty upper) {
        budget.spend();
        if (upper instanceof Ty.Top) {
            return below(scope, lower, upper);
        }
        Sketch recorded = asBound(lower, upper);
        return recorded != null ? recorded : byShape(scope, lower, upper);
    }

    private Sketch byShape(Scope scope, Ty lower, Ty upper) {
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
            return distributing && upper instanceof Ty.Fun fun
                    ? quantifiers.distribute(scope, forall, fun)
                    : quantifiers.eliminate(scope, forall, upper);
        }
        if (lower instanceof Ty.Box box) {
            return boxes.push(scope, box, upper);
        }
        if (lower instanceof Ty.Fun one && upper instanceof Ty.Fun other) {
            Sketch from = below(scope, other.from(), one.from());
            Sketch to = below(scope, one.to(), other.to());
            return solution -> Steps.function(from.under(solution), to.under(solution));
        }
        if (lower instanceof Ty.Con one && upper instanceof Ty.Con other && one.sameHead(other)) {
            return Sketch.step(ExtensionRules.CON, one, other, all(scope, ExtensionRules.argumentwise(one, other)));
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
