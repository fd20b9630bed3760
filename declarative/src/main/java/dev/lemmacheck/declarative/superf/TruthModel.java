package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Types as truth values, and subtyping as implication: a coarse model of Figure 3, but one that gives a meaning
 * to every set of bounds. An assignment that meets some hypotheses and breaks a statement shows that they do not
 * derive it.
 */
final class TruthModel {
    private static final int STEPS = 300_000;

    private final Budget budget = new Budget(STEPS);
    private final Map<Ty, Boolean> assignment = new HashMap<>();
    private final Map<String, Ty.Var> baseTypes = new LinkedHashMap<>();

    private TruthModel() {
        for (Type.Base base : Type.Base.values()) {
            baseTypes.put(base.name(), new Ty.Var());
        }
    }

    /** True only if the hypotheses do not derive the subtyping, or the consistency of the quantifier. */
    static boolean refutes(List<Bound> hypotheses, Statement statement) {
        Ty claim = statement instanceof Bound bound
                ? new Ty.Fun(bound.lower(), bound.upper())
                : new Ty.Fun(new Ty.Forall((Quantifier) statement, Tys.BOTTOM), Tys.BOTTOM);
        Ty assumed = new Ty.Forall(new Quantifier(List.of(), hypotheses), claim);
        TruthModel model = new TruthModel();
        List<Ty.Var> variables = new ArrayList<>(model.baseTypes.values());
        variables.addAll(Tys.free(assumed));
        try {
            return !model.holds(new Ty.Forall(new Quantifier(variables, hypotheses), claim));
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
            return holdsForAll(forall, dueAt(forall.quantifier()), 0);
        }
        if (type instanceof Ty.Con con) {
            Ty.Var base = baseTypes.get(con.name());
            return base == null ? con.arguments().stream().allMatch(this::holds) : holds(base);
        }
        return assignment.getOrDefault(type, true);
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

    private boolean holdsForAll(Ty.Forall forall, List<List<Bound>> due, int assigned) {
        budget.spend();
        if (due.get(assigned).stream().anyMatch(bound -> holds(bound.lower()) && !holds(bound.upper()))) {
            return true;
        }
        if (assigned == due.size() - 1) {
            return holds(forall.body());
        }
        Ty variable = forall.quantifier().variables().get(assigned);
        boolean outer = assignment.getOrDefault(variable, true);
        assignment.put(variable, false);
        boolean result = holdsForAll(forall, due, assigned + 1);
        assignment.put(variable, true);
        result = result && holdsForAll(forall, due, assigned + 1);
        assignment.put(variable, outer);
        return result;
    }
}
