package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;

/**
 * Types as truth values, and subtyping as implication: a coarse model of Figure 3, but one that gives a meaning
 * to every set of bounds. An assignment that meets some hypotheses and breaks a statement shows that they do not
 * derive it.
 */
@API(status = API.Status.INTERNAL)
public final class TruthModel {
    /**
     * What a quantified type means when nothing meets its bounds. Every rule that builds or opens a quantifier asks
     * for a solution of its bounds, so each of these gives a model.
     */
    public enum Inconsistent {
        /** As an intersection of no types would be. */
        TOP,
        BOTTOM
    }

    private static final int STEPS = 60_000;

    private final Budget budget = new Budget(STEPS);
    private final Map<Ty, Boolean> assignment = new HashMap<>();
    private final Map<String, Ty.Var> baseTypes = new LinkedHashMap<>();
    private final Inconsistent inconsistent;

    TruthModel(Inconsistent inconsistent) {
        this.inconsistent = inconsistent;
        for (Type.Base base : Type.Base.values()) {
            baseTypes.put(base.name(), new Ty.Var());
        }
    }

    /** True only if the hypotheses do not derive the subtyping, or the consistency of the quantifier. */
    boolean refutes(List<Bound> hypotheses, Statement statement) {
        Ty parts = statement instanceof Bound bound
                ? new Ty.Fun(bound.lower(), bound.upper())
                : new Ty.Forall((Quantifier) statement, Ty.TOP);
        List<Ty.Var> variables = new ArrayList<>(baseTypes.values());
        variables.addAll(Tys.free(new Ty.Forall(new Quantifier(List.of(), hypotheses), parts)));
        try {
            return solvable(
                    new Quantifier(variables, hypotheses),
                    () -> statement instanceof Quantifier quantifier
                            ? !solvable(quantifier, () -> true)
                            : !holds(parts));
        } catch (Budget.Spent spent) {
            return false;
        }
    }

    private boolean holds(Ty type) {
        budget.spend();
        if (type instanceof Ty.Fun fun) {
            return !holds(fun.from()) || holds(fun.to());
        }
        if (type instanceof Ty.Forall forall) {
            return !solvable(forall.quantifier(), () -> !holds(forall.body()))
                    && (inconsistent == Inconsistent.TOP || solvable(forall.quantifier(), () -> true));
        }
        if (type instanceof Ty.Con con) {
            Ty.Var base = baseTypes.get(con.name());
            return base == null ? con.arguments().stream().allMatch(this::holds) : holds(base);
        }
        return assignment.getOrDefault(type, true);
    }

    /** Whether some values of the variables meet the bounds and the condition. */
    private boolean solvable(Quantifier quantifier, BooleanSupplier condition) {
        return solvable(quantifier.variables(), dueAt(quantifier), 0, condition);
    }

    /** For each number of variables assigned, the bounds that can first be tested then. */
    private List<List<Bound>> dueAt(Quantifier quantifier) {
        List<List<Bound>> due = new ArrayList<>();
        for (int assigned = 0; assigned <= quantifier.variables().size(); assigned++) {
            due.add(new ArrayList<>());
        }
        // The outermost quantifier starts with the base types, which any bound may mention.
        int first = quantifier.variables().containsAll(baseTypes.values()) ? baseTypes.size() : 0;
        for (Bound bound : quantifier.bounds()) {
            int needed = first;
            for (Ty.Var variable : Tys.free(budget.spendOn(new Ty.Fun(bound.lower(), bound.upper())))) {
                needed = Math.max(needed, quantifier.variables().lastIndexOf(variable) + 1);
            }
            due.get(needed).add(bound);
        }
        return due;
    }

    private boolean solvable(List<Ty.Var> variables, List<List<Bound>> due, int assigned, BooleanSupplier condition) {
        budget.spend();
        for (Bound bound : due.get(assigned)) {
            if (holds(bound.lower()) && !holds(bound.upper())) {
                return false;
            }
        }
        if (assigned == variables.size()) {
            return condition.getAsBoolean();
        }
        Ty variable = variables.get(assigned);
        boolean outer = assignment.getOrDefault(variable, true);
        assignment.put(variable, true);
        boolean found = solvable(variables, due, assigned + 1, condition);
        assignment.put(variable, false);
        found = found || solvable(variables, due, assigned + 1, condition);
        assignment.put(variable, outer);
        return found;
    }
}
