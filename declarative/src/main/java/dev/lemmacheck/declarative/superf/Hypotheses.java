package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;

/** Follows chains of hypotheses from a variable. */
final class Hypotheses {
    /** A type, and the proof that relates it to where the chain began. */
    record Reached(Ty type, Sketch proof) {}

    private static final int SCANNED_IN_A_STEP = 100;

    private Hypotheses() {}

    /** What is above the type, or below it: nearest first, and the type itself last. */
    static List<Reached> from(Ty start, boolean upward, List<Bound> hypotheses, Budget budget) {
        List<Reached> reached = new ArrayList<>();
        reached.add(new Reached(start, Sketch.reflexive(start)));
        for (int index = 0; index < reached.size(); index++) {
            Reached at = reached.get(index);
            if (!(at.type() instanceof Ty.Var)) {
                continue;
            }
            budget.spend(1 + hypotheses.size() / SCANNED_IN_A_STEP);
            for (Bound bound : hypotheses) {
                Ty next = upward ? bound.upper() : bound.lower();
                if ((upward ? bound.lower() : bound.upper()) == at.type() && find(reached, next) < 0) {
                    Sketch step = Sketch.hypothesis(bound);
                    reached.add(new Reached(next, upward ? at.proof().then(step) : step.then(at.proof())));
                }
            }
        }
        reached.add(reached.remove(0));
        return reached;
    }

    static int find(List<Reached> reached, Ty type) {
        for (int index = 0; index < reached.size(); index++) {
            if (Tys.equal(reached.get(index).type(), type)) {
                return index;
            }
        }
        return -1;
    }
}
