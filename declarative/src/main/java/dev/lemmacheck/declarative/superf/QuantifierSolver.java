package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The part of the {@link Solver} for goals with a quantifier at the top, and for consistency. */
final class QuantifierSolver {
    private final Solver solver;
    private final Budget budget;

    QuantifierSolver(Solver solver, Budget budget) {
        this.solver = solver;
        this.budget = budget;
    }

    private List<Ty> unknownsFor(Scope scope, Quantifier quantifier) {
        List<Ty> unknowns = new ArrayList<>();
        quantifier.variables().forEach(variable -> unknowns.add(solver.unknowns.fresh(scope)));
        return unknowns;
    }

    /** S-Forall-L, with an unknown for each variable. */
    PendingProof eliminate(Scope scope, Ty.Forall lower, Ty upper) {
        budget.spendOn(lower);
        List<Ty> unknowns = unknownsFor(scope, lower.quantifier());
        UnaryOperator<Ty> instance = lower.quantifier().with(unknowns);
        List<PendingProof> bounds =
                solver.all(scope, lower.quantifier().map(instance).bounds());
        return instantiation(lower, unknowns, bounds).then(solver.below(scope, instance.apply(lower.body()), upper));
    }

    private static PendingProof instantiation(Ty.Forall type, List<Ty> chosen, List<PendingProof> bounds) {
        return solution -> Proofs.instantiate(
                (Ty.Forall) solution.of(type), Tys.mapAll(chosen, solution::of), PendingProof.all(bounds, solution));
    }

    /** Solves the bounds in a scope of their own. */
    PendingProof consistent(Scope scope, Quantifier quantifier) {
        if (quantifier.bounds().isEmpty()) {
            return solution -> Proofs.unbounded(quantifier);
        }
        Scope inner = scope.inner(List.of());
        List<Ty> unknowns = unknownsFor(inner, quantifier);
        List<PendingProof> bounds =
                solver.all(inner, quantifier.map(quantifier.with(unknowns)).bounds());
        return outer -> {
            Solution solution = outer.solving(inner);
            return Proofs.consistent(
                    quantifier.map(outer::of), Tys.mapAll(unknowns, solution::of), PendingProof.all(bounds, solution));
        };
    }

    /** S-Forall-R and S-Forall-Cov, with new variables that stand for any types within the bounds. */
    PendingProof introduce(Scope scope, Ty lower, Ty.Forall upper) {
        budget.spendOn(upper);
        List<Ty.Var> variables = new ArrayList<>();
        upper.quantifier().variables().forEach(variable -> variables.add(new Ty.Var("", scope.level + 1)));
        UnaryOperator<Ty> renaming = upper.quantifier().with(variables);
        Quantifier quantifier =
                new Quantifier(variables, upper.quantifier().map(renaming).bounds());
        Scope inner = scope.inner(quantifier.bounds());
        Ty target = renaming.apply(upper.body());
        PendingProof alike = lower instanceof Ty.Forall forall
                        && !quantifier.bounds().isEmpty()
                        && forall.quantifier().sameShape(quantifier)
                ? solver.unknowns.attempt(() -> boundByBound(inner, forall, quantifier, target))
                : null;
        PendingProof body = alike != null ? alike : solver.below(inner, lower, target);
        PendingProof consistency = consistent(scope, quantifier);
        return solution -> Proofs.underQuantifier(consistency.under(solution), body.under(solution.solving(inner)));
    }

    /** Instantiates a like quantifier with the variables of the assumed one, as extrusion needs (Lemma D.38). */
    private PendingProof boundByBound(Scope scope, Ty.Forall lower, Quantifier assumed, Ty target) {
        UnaryOperator<Ty> instance = lower.quantifier().with(assumed.variables());
        List<PendingProof> bounds = new ArrayList<>();
        for (Bound hypothesis : assumed.bounds()) {
            Bound wanted = lower.quantifier().bounds().get(bounds.size()).map(instance);
            bounds.add(solver.below(scope, wanted.lower(), hypothesis.lower())
                    .then(PendingProof.hypothesis(hypothesis))
                    .then(solver.below(scope, hypothesis.upper(), wanted.upper())));
        }
        return instantiation(lower, List.copyOf(assumed.variables()), bounds)
                .then(solver.below(scope, instance.apply(lower.body()), target));
    }

    /** S-Forall-Distr: applies the type to the argument, and quantifies the result over all that this chose. */
    PendingProof distribute(Scope scope, Ty.Forall lower, Ty.Fun upper) {
        Scope inner = scope.inner(List.of());
        Ty result = solver.unknowns.fresh(inner);
        Ty applied = new Ty.Fun(upper.from(), result);
        PendingProof application = eliminate(inner, lower, applied);
        Quantifier quantifier = inner.quantifier();
        PendingProof consistency = inner.consistency(quantifier);
        Ty general = new Ty.Forall(quantifier, result);
        PendingProof rest = solver.below(scope, general, upper.to());
        return solution -> {
            Proof consistent = consistency.under(solution);
            Proof quantified = Proofs.underQuantifier(consistent, application.under(solution));
            Ty from = solution.of(upper.from());
            Proof distributed = Proofs.subtyping(
                    SubtypingRules.FORALL_DISTR, quantified.type(), new Ty.Fun(from, solution.of(general)), consistent);
            return Proofs.chain(
                    Proofs.chain(quantified, distributed),
                    Proofs.function(Proofs.reflexive(from), rest.under(solution)));
        };
    }
}
