package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;

/** A proof that waits to hear what becomes of the unknowns in it. */
interface Sketch {
    Proof under(Solution solution);

    default Sketch then(Sketch next) {
        return solution -> Steps.chain(under(solution), next.under(solution));
    }

    static Sketch hypothesis(Bound bound) {
        return solution -> Steps.hypothesis(solution.of(bound.lower()), solution.of(bound.upper()));
    }

    static Sketch reflexive(Ty type) {
        return solution -> Steps.reflexive(solution.of(type));
    }

    /** One step of subtyping. */
    static Sketch step(Rule rule, Ty lower, Ty upper, List<Sketch> premises) {
        return solution ->
                new Proof(rule.name(), new Bound(lower, upper).map(solution::of), List.of(), all(premises, solution));
    }

    static List<Proof> all(List<Sketch> sketches, Solution solution) {
        List<Proof> proofs = new ArrayList<>(sketches.size());
        sketches.forEach(sketch -> proofs.add(sketch.under(solution)));
        return proofs;
    }
}
