package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Fault;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Derives faults from a rule by making one small edit to each item of its plan in turn. */
final class MechanicalFaults {
    private final DkAlgorithm parent;
    private final Rule rule;
    private final List<Fault> faults = new ArrayList<>();

    private MechanicalFaults(DkAlgorithm parent, Rule rule) {
        this.parent = parent;
        this.rule = rule;
    }

    /** A rule shows its plan only when it fires, so the samples must fire each of the rules. */
    static List<Fault> of(DkAlgorithm parent, List<Rule> rules, List<Worklist> samples) {
        Map<String, Plan> plans = new HashMap<>();
        for (Worklist sample : samples) {
            parent.trace(sample).steps().forEach(step -> plans.computeIfAbsent(step.rule(), name -> step.plan()));
        }
        List<Fault> faults = new ArrayList<>();
        for (Rule rule : rules) {
            Plan plan = plans.get(rule.name());
            if (plan == null) {
                throw new IllegalStateException("no sample fires " + rule.name());
            }
            faults.addAll(new MechanicalFaults(parent, rule).edit(plan.actions()));
        }
        return faults;
    }

    private List<Fault> edit(List<Action> actions) {
        long premises =
                actions.stream().filter(Action.Premise.class::isInstance).count();
        int seen = 0;
        for (int at = 0; at < actions.size(); at++) {
            Action action = actions.get(at);
            if (action instanceof Action.Premise premise) {
                editPremise(at, premise, premises == 1 ? "premise" : "premise " + ++seen);
            } else if (action instanceof Action.Condition) {
                remove(at, "drops condition", "does not test its side condition");
            } else if (action instanceof Action.Solve solve
                    && solve.declaredBefore().isEmpty()) {
                remove(at, "drops solution", "does not record its solution");
            } else if (action instanceof Action.Solve) {
                add(
                        "forgets shape",
                        "appends the parts of its variable to the context, and leaves the variable unsolved",
                        MechanicalFaults::forgetShape);
            } else if (action instanceof Action.Drop) {
                remove(at, "keeps scope", "leaves its declarations in the output context");
            }
        }
        return faults;
    }

    private void editPremise(int at, Action.Premise premise, String which) {
        Goal goal = premise.goal();
        // A premise that synthesises cannot go, since the rest of the rule needs its type.
        if (!(goal instanceof Goal.Infer || goal instanceof Goal.Apply)) {
            remove(at, "drops " + which, "does not derive its " + which);
        }
        if (goal instanceof Goal.Subtype || goal instanceof Goal.Instantiate) {
            change(at, "swaps " + which, "has the two sides of its " + which + " swapped", MechanicalFaults::swapped);
        }
        if (premise.applyLeft()) {
            change(
                    at,
                    "skips left application",
                    "does not apply the context to the left of its " + which,
                    old -> new Action.Premise(old.goal(), false, old.applyRight()));
        }
        if (premise.applyRight()) {
            change(
                    at,
                    "skips right application",
                    "does not apply the context to the right of its " + which,
                    old -> new Action.Premise(old.goal(), old.applyLeft(), false));
        }
    }

    private static Action.Premise swapped(Action.Premise premise) {
        Goal goal = premise.goal();
        if (goal instanceof Goal.Subtype subtype) {
            goal = new Goal.Subtype(subtype.right(), subtype.left());
        } else if (goal instanceof Goal.InstantiateL left) {
            goal = new Goal.InstantiateR(left.type(), left.variable());
        } else if (goal instanceof Goal.InstantiateR right) {
            goal = new Goal.InstantiateL(right.variable(), right.type());
        }
        return new Action.Premise(goal, premise.applyRight(), premise.applyLeft());
    }

    private static Plan forgetShape(Plan plan) {
        Plan start = Plan.plan();
        List<Action> actions = new ArrayList<>();
        for (Action action : plan.actions()) {
            if (action instanceof Action.Solve solve) {
                solve.declaredBefore()
                        .forEach(part -> actions.addAll(start.declare(part).actions()));
            } else {
                actions.add(action);
            }
        }
        return new Plan(actions);
    }

    private void remove(int at, String name, String what) {
        add(name, what, plan -> {
            List<Action> actions = new ArrayList<>(plan.actions());
            actions.remove(at);
            return new Plan(actions);
        });
    }

    private void change(int at, String name, String what, UnaryOperator<Action.Premise> change) {
        add(name, what, plan -> {
            List<Action> actions = new ArrayList<>(plan.actions());
            actions.set(at, change.apply((Action.Premise) actions.get(at)));
            return new Plan(actions);
        });
    }

    private void add(String name, String what, UnaryOperator<Plan> edit) {
        faults.add(new Fault(
                slug(rule.name() + " " + name),
                "Rule " + rule.name() + " " + what + ".",
                parent.replacing(rule.name(), rule.edited(edit))));
    }

    /** {@code <:ForallL drops premise} becomes {@code subtype-forall-l-drops-premise}. */
    private static String slug(String words) {
        return words.replace("<:", "subtype ")
                .replace("->", " arrow ")
                .replace("=>", " infer ")
                .replace("^a", " exvar ")
                .replace("1I", "unit I")
                .replaceAll("(?=[A-Z])", " ")
                .strip()
                .replaceAll(" +", "-")
                .toLowerCase(Locale.ROOT);
    }
}
