package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * The derivations that Theorems 3.1 and 3.2 promise, put to the checker. No search is needed for them, so each
 * method gives the rule that refuses its step, and nothing when the derivation is valid.
 */
@API(status = API.Status.INTERNAL)
public final class Lattice {
    private final SuperfSystem system;
    private final Problem problem;
    private final Ty.Forall union;
    private final Consumer<String> fired;

    /** The union of the members, which is {@code forall a. a} if there are none. */
    public Lattice(SuperfSystem system, Worklist judgment, List<Type> members, Consumer<String> fired) {
        this.system = system;
        this.problem = new Problem(judgment);
        this.union = Tys.union(members.stream().map(problem::type).toList());
        this.fired = fired;
    }

    /** What is wrong with the derivation that a member is below the union. */
    public Optional<String> faultOfUpperBound(int member) {
        return fault(union.quantifier().bounds().get(member).lower(), union, Proofs.intoUnion(union, member));
    }

    /** Empty unless the search derives that every member is below the type. */
    public Optional<UpperBound> upperBound(Type type) {
        Ty upper = problem.type(type);
        List<Proof> members = new ArrayList<>();
        for (Bound bound : union.quantifier().bounds()) {
            Optional<Proof> member = Prover.found(() -> new Prover(problem).below(List.of(), bound.lower(), upper))
                    .filter(proof -> system.checker(problem)
                            .checked(problem.context(), new Bound(bound.lower(), upper), proof)
                            .isPresent());
            if (member.isEmpty()) {
                return Optional.empty();
            }
            members.add(member.get());
        }
        return Optional.of(() -> fault(union, upper, Proofs.outOfUnion(union, upper, members)));
    }

    /** A type that is known to be above every member. */
    public interface UpperBound {
        /** What is wrong with the derivation that the union is below it. */
        Optional<String> faultOfLeast();
    }

    private Optional<String> fault(Ty lower, Ty upper, Proof proof) {
        proof.forEachRule(fired);
        return system.checker(problem).fault(problem.context(), new Bound(lower, upper), proof);
    }
}
