package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;

/** The part of the {@link Solver} for a goal with a variable on one side: it follows chains of hypotheses from both. */
@SuppressWarnings("ReferenceEquality") // A variable is equal only to itself.
final class HypothesisSolver {
    private static final int SCANNED_IN_A_STEP = 100;

    private enum Direction {
        UP,
        DOWN
    }

    /** A type, and the proof that relates it to where the chain began. */
    private record Reached(Ty type, PendingProof proof) {}

    private final Solver solver;

    HypothesisSolver(Solver solver) {
        this.solver = solver;
    }

    /** By one hypothesis, by two chains that meet, or by two chains with another proof between their ends. */
    PendingProof below(Scope scope, Ty lower, Ty upper) {
        for (Bound bound : scope.hypotheses) {
            if (lower instanceof Ty.Var
                    ? bound.lower() == lower && Tys.equal(bound.upper(), upper)
                    : bound.upper() == upper && Tys.equal(bound.lower(), lower)) {
                return PendingProof.hypothesis(bound);
            }
        }
        List<Reached> above = chains(lower, Direction.UP, scope.hypotheses);
        List<Reached> beneath = chains(upper, Direction.DOWN, scope.hypotheses);
        for (Reached up : above) {
            int met = indexOf(up.type(), beneath);
            if (met >= 0) {
                return up.proof().then(beneath.get(met).proof());
            }
        }
        for (Reached up : above) {
            for (Reached down : beneath) {
                PendingProof middle = cannotMeet(up.type(), down.type())
                        ? null
                        : solver.unknowns.attempt(() -> solver.directly(scope, up.type(), down.type()));
                if (middle != null) {
                    return up.proof().then(middle).then(down.proof());
                }
            }
        }
        throw new Solver.Clash();
    }

    private boolean cannotMeet(Ty lower, Ty upper) {
        return needsItsOwnForm(lower) && needsItsOwnForm(upper) && lower.getClass() != upper.getClass();
    }

    /** Whether only a type of the same form can stand across from this one. */
    private boolean needsItsOwnForm(Ty type) {
        return type instanceof Ty.Fun
                || type instanceof Ty.Con
                || (type instanceof Ty.Var && solver.unknowns.find(type) == null);
    }

    /** What is above the type, or below it: nearest first, and the type itself last. */
    private List<Reached> chains(Ty start, Direction direction, List<Bound> hypotheses) {
        boolean upward = direction == Direction.UP;
        List<Reached> reached = new ArrayList<>();
        reached.add(new Reached(start, PendingProof.reflexive(start)));
        for (int index = 0; index < reached.size(); index++) {
            Reached at = reached.get(index);
            if (!(at.type() instanceof Ty.Var)) {
                continue;
            }
            solver.budget().spend(1 + hypotheses.size() / SCANNED_IN_A_STEP);
            for (Bound bound : hypotheses) {
                Ty next = upward ? bound.upper() : bound.lower();
                if ((upward ? bound.lower() : bound.upper()) == at.type() && indexOf(next, reached) < 0) {
                    PendingProof step = PendingProof.hypothesis(bound);
                    reached.add(new Reached(next, upward ? at.proof().then(step) : step.then(at.proof())));
                }
            }
        }
        reached.add(reached.remove(0));
        return reached;
    }

    private static int indexOf(Ty type, List<Reached> reached) {
        for (int index = 0; index < reached.size(); index++) {
            if (Tys.equal(reached.get(index).type(), type)) {
                return index;
            }
        }
        return -1;
    }
}
