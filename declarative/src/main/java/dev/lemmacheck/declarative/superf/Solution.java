package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Types for the unknowns of some scopes. The unknowns of any other scope stay variables, and their bounds are
 * hypotheses.
 *
 * <p>An unknown is the union of its lower bounds (Definition D.18). Where that would contain itself, it is its
 * one upper bound, or Top if it has none.
 */
final class Solution {
    private record Choice(Ty type, boolean fromBelow) {}

    private final Budget budget;
    private final Map<Ty.Var, Choice> choices;
    private final List<PendingProof> unfinished;

    Solution(Budget budget) {
        this(budget, Map.of(), new ArrayList<>());
    }

    private Solution(Budget budget, Map<Ty.Var, Choice> choices, List<PendingProof> unfinished) {
        this.unfinished = unfinished;
        this.budget = budget;
        this.choices = choices;
    }

    /** @throws Solver.Clash if some unknown has no finite solution of either kind */
    Solution solving(Scope scope) {
        if (scope.unknowns.isEmpty()) {
            return this;
        }
        Solution result = new Solution(budget, new HashMap<>(choices), unfinished);
        Map<Ty.Var, Unknown> open = new HashMap<>();
        scope.unknowns.forEach(unknown -> open.put(unknown.variable, unknown));
        Set<Unknown> waiting = new HashSet<>();
        for (Unknown unknown : scope.unknowns) {
            if (!result.choose(unknown, open, waiting)) {
                throw new Solver.Clash();
            }
        }
        return result;
    }

    private boolean choose(Unknown unknown, Map<Ty.Var, Unknown> open, Set<Unknown> waiting) {
        budget.spend();
        if (!open.containsKey(unknown.variable)) {
            return true;
        }
        if (!waiting.add(unknown)) {
            return false;
        }
        Choice choice = null;
        if (chooseWithin(unknown.lowers, open, waiting)) {
            List<Ty> members = Tys.mapAll(unknown.lowers, this::of);
            Ty union = members.isEmpty() ? Tys.BOTTOM : members.size() == 1 ? members.get(0) : Tys.union(members);
            choice = new Choice(union, true);
        } else if (unknown.uppers.size() <= 1 && chooseWithin(unknown.uppers, open, waiting)) {
            choice = new Choice(unknown.uppers.isEmpty() ? Ty.TOP : of(unknown.uppers.get(0)), false);
        }
        waiting.remove(unknown);
        if (choice != null) {
            budget.spendOn(choice.type());
            choices.put(unknown.variable, choice);
            open.remove(unknown.variable);
        }
        return choice != null;
    }

    /** Chooses for the unknowns that the types mention. False if one of them needs an unknown that is waiting. */
    private boolean chooseWithin(List<Ty> types, Map<Ty.Var, Unknown> open, Set<Unknown> waiting) {
        return !Tys.anyMentions(types, variable -> {
            Unknown needed = open.get(variable);
            return needed != null && !choose(needed, open, waiting);
        });
    }

    Ty of(Ty type) {
        return choices.isEmpty() ? type : Tys.substitute(type, this::image);
    }

    private @Nullable Ty image(Ty.Var variable) {
        Choice choice = choices.get(variable);
        return choice == null ? null : choice.type();
    }

    /** That one of its lower bounds is below an unknown. */
    Proof lowerBound(Unknown unknown, int lower) {
        budget.spend();
        Choice choice = choices.get(unknown.variable);
        if (choice == null) {
            return Proofs.hypothesis(of(unknown.lowers.get(lower)), unknown.variable);
        }
        if (!choice.fromBelow()) {
            return unknown.uppers.isEmpty() ? Proofs.top(of(unknown.lowers.get(lower))) : between(unknown, lower, 0);
        }
        return unknown.lowers.size() == 1
                ? Proofs.reflexive(choice.type())
                : Proofs.intoUnion((Ty.Forall) choice.type(), lower);
    }

    /** That an unknown is below one of its upper bounds. */
    Proof upperBound(Unknown unknown, int upper) {
        budget.spend();
        Choice choice = choices.get(unknown.variable);
        if (choice == null) {
            return Proofs.hypothesis(unknown.variable, of(unknown.uppers.get(upper)));
        }
        if (!choice.fromBelow()) {
            return Proofs.reflexive(choice.type());
        }
        List<Proof> members = new ArrayList<>();
        for (int lower = 0; lower < unknown.lowers.size(); lower++) {
            members.add(between(unknown, lower, upper));
        }
        return members.size() == 1
                ? members.get(0)
                : Proofs.outOfUnion((Ty.Forall) choice.type(), of(unknown.uppers.get(upper)), members);
    }

    /** A proof that needs itself is no proof. */
    private Proof between(Unknown unknown, int lower, int upper) {
        PendingProof pending = unknown.between(lower, upper);
        if (unfinished.contains(pending)) {
            throw new Solver.Clash();
        }
        unfinished.add(pending);
        Proof proof = pending.under(this);
        unfinished.remove(unfinished.size() - 1);
        return proof;
    }
}
