package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The two conclusions of Theorem 4.7, for the bounds that one run of constraining gave. */
@API(status = API.Status.INTERNAL)
public final class Entailment {
    private final SuperfSystem system;
    private final Problem problem;
    private final List<Bound> outer;
    private final Quantifier inner;
    private final List<TruthModel.Inconsistent> readings;

    /**
     * Skolems are free variables like the rigid ones, so what is derived holds of all types put for them.
     *
     * @param judgment the one in whose run the constraining took place
     * @param readings the models that may refute a conclusion
     */
    public Entailment(
            SuperfSystem system,
            Worklist judgment,
            List<Judgment.Subtype> outer,
            List<Name> flexible,
            List<Judgment.Subtype> inner,
            List<TruthModel.Inconsistent> readings) {
        this.readings = readings;
        this.system = system;
        this.problem = new Problem(judgment.context());
        this.outer = outer.stream().map(this::read).toList();
        this.inner = new Quantifier(
                flexible.stream().map(problem.reader()::variable).toList(),
                inner.stream().map(this::read).toList());
    }

    private Bound read(Judgment.Subtype bound) {
        return new Bound(
                problem.reader().inferred(bound.left()), problem.reader().inferred(bound.right()));
    }

    /** Whether all the bounds derive the constraint. */
    public Finding entails(Judgment.Subtype constraint, Consumer<String> fired) {
        List<Bound> all = Scope.joined(outer, inner.bounds());
        Bound wanted = read(constraint);
        return decide(all, wanted, () -> new Prover(problem).below(all, wanted.lower(), wanted.upper()), fired);
    }

    /** Whether the inner bounds are consistent, given the outer ones. */
    public Finding consistent(Consumer<String> fired) {
        return decide(outer, inner, () -> new Prover(problem).consistent(outer, inner), fired);
    }

    private Finding decide(List<Bound> hypotheses, Statement wanted, Supplier<Proof> finder, Consumer<String> fired) {
        Context context = Context.EMPTY.with(new Quantifier(List.of(), hypotheses));
        return SuperfSystem.finding(
                Prover.found(finder).flatMap(proof -> system.checker(problem).checked(context, wanted, proof)),
                fired,
                () -> readings.stream().anyMatch(reading -> new TruthModel(reading).refutes(hypotheses, wanted)));
    }
}
