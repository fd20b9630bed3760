package dev.lemmacheck.declarative.superf;

import java.util.List;
import java.util.function.BiFunction;

/** Finished proofs of subtyping and of consistency, under hypotheses and with no unknown left. */
final class Subtyper {
    private static final int STEPS = 6_000;
    private static final int STEPS_IN_ALL = 40_000;

    private final Problem problem;
    private final Budget overall;

    Subtyper(Problem problem) {
        this.problem = problem;
        this.overall = problem.budget(STEPS_IN_ALL);
    }

    Proof below(List<Bound> hypotheses, Ty lower, Ty upper) {
        return prove(hypotheses, (solver, scope) -> solver.below(scope, lower, upper));
    }

    Proof consistent(List<Bound> hypotheses, Quantifier quantifier) {
        return prove(hypotheses, (solver, scope) -> solver.quantifiers().consistent(scope, quantifier));
    }

    /**
     * Tries without distributivity and then with it, as each way proves what the other does not (section 4.4).
     *
     * @throws Solver.Clash or {@link Budget.Spent}, if neither finds a proof
     */
    Proof prove(List<Bound> hypotheses, BiFunction<Solver, Scope, Sketch> goal) {
        try {
            return attempt(hypotheses, goal, false);
        } catch (Solver.Clash | Budget.Spent failure) {
            return attempt(hypotheses, goal, true);
        }
    }

    private Proof attempt(List<Bound> hypotheses, BiFunction<Solver, Scope, Sketch> goal, boolean distributing) {
        Budget budget = problem.budget(STEPS);
        int granted = budget.left();
        Scope scope = new Scope(0, hypotheses);
        overall.spend();
        try {
            return goal.apply(new Solver(budget, distributing), scope).under(new Solution(budget).solving(scope));
        } finally {
            overall.charge(granted - budget.left());
        }
    }
}
