package dev.lemmacheck.declarative.superf;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Finished proofs of subtyping and of consistency, under hypotheses and with no unknown left. */
final class Prover {
    private static final int STEPS = 6_000;
    private static final int STEPS_IN_ALL = 40_000;

    private final Problem problem;
    private final Budget overall;

    Prover(Problem problem) {
        this.problem = problem;
        this.overall = problem.budget(STEPS_IN_ALL);
    }

    /** Empty if the finder meets a clash, or runs out of steps. */
    static Optional<Proof> found(Supplier<Proof> finder) {
        try {
            return Optional.of(finder.get());
        } catch (Solver.Clash | Budget.Spent failure) {
            return Optional.empty();
        }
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
    Proof prove(List<Bound> hypotheses, BiFunction<Solver, Scope, PendingProof> goal) {
        Solver first = new Solver(problem.budget(STEPS), Solver.Strategy.INSTANTIATE);
        try {
            return attempt(hypotheses, goal, first);
        } catch (Solver.Clash | Budget.Spent failure) {
            if (!first.usedItsStrategy()) {
                throw failure;
            }
            return attempt(hypotheses, goal, new Solver(problem.budget(STEPS), Solver.Strategy.DISTRIBUTE));
        }
    }

    private Proof attempt(List<Bound> hypotheses, BiFunction<Solver, Scope, PendingProof> goal, Solver solver) {
        Budget budget = solver.budget();
        int granted = budget.left();
        Scope scope = new Scope(0, hypotheses);
        overall.spend();
        try {
            return goal.apply(solver, scope).under(new Solution(budget).solving(scope));
        } finally {
            overall.charge(granted - budget.left());
        }
    }
}
