package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.LimitPassed;
import java.util.ArrayList;
import java.util.List;

/** Depth-first search over the choices between overlapping rules. A machine cannot undo, so each path starts afresh. */
final class Backtracking {
    private Backtracking() {}

    static AnyOrder search(List<Rule> rules, Problem problem, int budget) {
        // For each step of the current path, the index of the first rule that has not been ruled out there.
        List<Integer> path = new ArrayList<>();
        int spent = 0;
        try {
            do {
                Machine machine = new Machine(problem);
                if (follow(machine, rules, path)) {
                    return new AnyOrder.Accepts(
                            path.stream().map(index -> rules.get(index).name()).toList());
                }
                spent += machine.steps() + 1;
            } while (!path.isEmpty() && spent < budget);
        } catch (LimitPassed limit) {
            return AnyOrder.Fails.OUT_OF_BUDGET;
        }
        return path.isEmpty() ? AnyOrder.Fails.EXHAUSTED : AnyOrder.Fails.OUT_OF_BUDGET;
    }

    /** Runs along the path and on from its end. If that gets stuck, moves the path to its next alternative. */
    private static boolean follow(Machine machine, List<Rule> rules, List<Integer> path) {
        while (!machine.done()) {
            int step = machine.steps();
            if (step == path.size()) {
                path.add(0);
            }
            Rule fired = machine.step(rules.subList(path.get(step), rules.size()));
            if (fired == null) {
                path.remove(step);
                if (step > 0) {
                    path.set(step - 1, path.get(step - 1) + 1);
                }
                return false;
            }
            path.set(step, rules.indexOf(fired));
        }
        return true;
    }
}
