package dev.lemmacheck.declarative.superf;

import java.util.List;

/** The solver's ways with boxes. */
final class BoxSteps {
    private final Solver solver;

    BoxSteps(Solver solver) {
        this.solver = solver;
    }

    Sketch open(Scope scope, Ty lower, Ty.Unbox upper) {
        return lower instanceof Ty.Box box
                ? Sketch.step(
                        SubtypingRules.UNBOX_1, box, upper, List.of(solver.below(scope, box.type(), upper.type())))
                : solver.below(scope, lower, upper.type())
                        .then(Sketch.step(SubtypingRules.UNBOX_2, upper.type(), upper, List.of()));
    }

    /** Gives the content the form of {@code upper}, and pushes the box into that form. */
    Sketch push(Scope scope, Ty.Box box, Ty upper) {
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

    private Sketch through(Scope scope, Ty.Box box, Ty content, Rule congruence, Ty pushed, Ty upper) {
        return inside(scope, box, content)
                .then(Sketch.step(congruence, new Ty.Box(content, box.brand()), pushed, List.of()))
                .then(solver.below(scope, pushed, upper));
    }

    private Sketch inside(Scope scope, Ty.Box box, Ty content) {
        Sketch sketch = solver.below(scope, box.type(), content);
        return solution -> {
            Proof proof = sketch.under(solution);
            Ty lower = new Ty.Box(proof.lower(), box.brand());
            Ty upper = new Ty.Box(proof.type(), box.brand());
            return proof.rule().equals(SubtypingRules.HYP.name()) && proof.lower() instanceof Ty.Var
                    ? Steps.subtyping(SubtypingRules.CONG_BOUND, lower, upper)
                    : Steps.subtyping(ExtensionRules.CONG_BOX, lower, upper, proof);
        };
    }
}
