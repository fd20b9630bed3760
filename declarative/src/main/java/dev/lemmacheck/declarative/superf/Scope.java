package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;

/** A place in a proof where variables are bound. Its unknowns may mention only what is bound here or outside. */
final class Scope {
    final int level;
    final List<Bound> hypotheses;
    final List<Unknown> unknowns = new ArrayList<>();

    Scope(int level, List<Bound> hypotheses) {
        this.level = level;
        this.hypotheses = hypotheses;
    }

    Scope inner(List<Bound> more) {
        return new Scope(level + 1, joined(hypotheses, more));
    }

    static List<Bound> joined(List<Bound> outer, List<Bound> more) {
        if (more.isEmpty()) {
            return outer;
        }
        List<Bound> all = new ArrayList<>(more);
        all.addAll(outer);
        return all;
    }

    boolean sees(Ty type) {
        return !Tys.mentions(type, variable -> variable.level > level);
    }

    /** The unknowns as quantified variables. Ask only once the scope is left. */
    Quantifier quantifier() {
        List<Ty.Var> variables = new ArrayList<>();
        List<Bound> bounds = new ArrayList<>();
        for (Unknown unknown : unknowns) {
            variables.add(unknown.variable);
            unknown.lowers.forEach(lower -> bounds.add(new Bound(lower, unknown.variable)));
            unknown.uppers.forEach(upper -> bounds.add(new Bound(unknown.variable, upper)));
        }
        return new Quantifier(variables, bounds);
    }

    /** That the {@link #quantifier} is consistent. */
    PendingProof consistency(Quantifier quantifier) {
        return outer -> {
            Solution solution = outer.solving(this);
            List<Ty> chosen = new ArrayList<>();
            List<Proof> bounds = new ArrayList<>();
            for (Unknown unknown : unknowns) {
                chosen.add(solution.of(unknown.variable));
                for (int lower = 0; lower < unknown.lowers.size(); lower++) {
                    bounds.add(solution.lowerBound(unknown, lower));
                }
                for (int upper = 0; upper < unknown.uppers.size(); upper++) {
                    bounds.add(solution.upperBound(unknown, upper));
                }
            }
            return Proofs.consistent(quantifier.map(outer::of), chosen, bounds);
        };
    }
}
