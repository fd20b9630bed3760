package dev.lemmacheck.declarative.superf;

import java.util.ArrayList;
import java.util.List;

/** A proof that waits to hear what becomes of the unknowns in it. */
interface PendingProof {
    Proof under(Solution solution);

    default PendingProof then(PendingProof next) {
        return solution -> Proofs.chain(under(solution), next.under(solution));
    }

    static PendingProof hypothesis(Bound bound) {
        return solution -> Proofs.hypothesis(solution.of(bound.lower()), solution.of(bound.upper()));
    }

    static PendingProof reflexive(Ty type) {
        return solution -> Proofs.reflexive(solution.of(type));
    }

    /** One step of subtyping. */
    static PendingProof step(Rule rule, Ty lower, Ty upper, List<PendingProof> premises) {
        return solution ->
                new Proof(rule.name(), new Bound(lower, upper).map(solution::of), List.of(), all(premises, solution));
    }

    static List<Proof> all(List<PendingProof> pending, Solution solution) {
        List<Proof> proofs = new ArrayList<>(pending.size());
        pending.forEach(each -> proofs.add(each.under(solution)));
        return proofs;
    }
}
