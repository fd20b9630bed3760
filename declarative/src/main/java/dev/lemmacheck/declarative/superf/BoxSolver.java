package dev.lemmacheck.declarative.superf;

import java.util.List;

/** The part of the {@link Solver} for goals with a box or an {@code Unbox} at the top. */
final class BoxSolver {
    private final Solver solver;

    BoxSolver(Solver solver) {
        this.solver = solver;
    }

    PendingProof open(Scope scope, Ty lower, Ty.Unbox upper) {
        return lower instanceof Ty.Box box
                ? PendingProof.step(
                        SubtypingRules.UNBOX_1, box, upper, List.of(solver.below(scope, box.type(), upper.type())))
                : solver.below(scope, lower, upper.type())
                        .then(PendingProof.step(SubtypingRules.UNBOX_2, upper.type(), upper, List.of()));
    }

    /** Gives the content the form of {@code upper}, and pushes the box into that form. */
    PendingProof push(Scope scope, Ty.Box box, Ty upper) {
        if (upper instanceof Ty.Box other && other.brand().equals(box.brand())) {
            return inside(scope, box, other.type());
        }
        if (upper instanceof Ty.Fun fun) {
            Ty result = solver.unknowns.fresh(scope);
            Ty pushed = new Ty.Fun(fun.from(), new Ty.Box(result, box.brand()));
            return through(scope, box, new Ty.Fun(fun.from(), result), SubtypingRules.CONG_FUN, pushed, upper);
        }
        if (upper instanceof Ty.Con con) {
            Ty.Con content = con.covariant() ? (Ty.Con) Tys.map(con, argument -> solver.unknowns.fresh(scope)) : con;
            return through(scope, box, content, ExtensionRules.CONG_CON, ExtensionRules.pushed(content, box), upper);
        }
        throw new Solver.Clash();
    }

    private PendingProof through(Scope scope, Ty.Box box, Ty content, Rule congruence, Ty pushed, Ty upper) {
        return inside(scope, box, content)
                .then(PendingProof.step(congruence, new Ty.Box(content, box.brand()), pushed, List.of()))
                .then(solver.below(scope, pushed, upper));
    }

    private PendingProof inside(Scope scope, Ty.Box box, Ty content) {
        PendingProof pending = solver.below(scope, box.type(), content);
        return solution -> {
            Proof proof = pending.under(solution);
            Ty lower = new Ty.Box(proof.lower(), box.brand());
            Ty upper = new Ty.Box(proof.type(), box.brand());
            return proof.rule().equals(SubtypingRules.HYP.name()) && proof.lower() instanceof Ty.Var
                    ? Proofs.subtyping(SubtypingRules.CONG_BOUND, lower, upper)
                    : Proofs.subtyping(ExtensionRules.CONG_BOX, lower, upper, proof);
        };
    }
}
