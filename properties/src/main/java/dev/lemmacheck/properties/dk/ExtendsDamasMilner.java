package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.targets.AlgorithmW;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.targets.Shapes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What Algorithm W types, the algorithm types at least as generally.
 *
 * @param anyLet whether a {@code let} may bind any term, or only a value
 */
record ExtendsDamasMilner(boolean anyLet) implements Check {
    @Override
    public Outcome test(Case subject, Trial trial) {
        Optional<Term> term = Shapes.inferredTerm(subject);
        if (term.isEmpty()) {
            return Shapes.NO_INFERENCE;
        }
        if (holds(term.get(), Term.Con.class::isInstance)) {
            // The algorithm leaves quantifiers inside a pair, where a type scheme has none to compare them with.
            return new Outcome.Vacuous("the term has a form that Damas-Milner lacks");
        }
        if (!anyLet && holds(term.get(), part -> part instanceof Term.Let let && !isValue(let.value()))) {
            return new Outcome.Vacuous("a let binds a term that is no value");
        }
        Worklist context = subject.first().rest();
        Optional<Type> principal = AlgorithmW.principal(context, term.get());
        if (principal.isEmpty()) {
            return new Outcome.Vacuous("Algorithm W gives no type");
        }
        Run run = trial.run(subject.first());
        if (run.verdict() == Verdict.DIVERGE) {
            return new Outcome.Inconclusive("the algorithm passed a limit");
        }
        if (run.verdict() == Verdict.REJECT) {
            return failure("the algorithm rejects what W types", context, principal.get(), "rejects the term");
        }
        Type inferred = trial.inAlgorithm(() -> run.inferred().orElseThrow());
        if (!AlgorithmW.subsumes(inferred, principal.get())) {
            String does = "infers " + Shapes.print(context, inferred);
            return failure("the algorithm's type is less general than W's", context, principal.get(), does);
        }
        return holds(term.get(), Term.App.class::isInstance)
                ? Outcome.HELD
                : new Outcome.Vacuous("the term applies nothing");
    }

    private static Outcome failure(String cause, Worklist context, Type principal, String does) {
        return new Outcome.Falsified(
                cause, "Algorithm W infers " + Shapes.print(context, principal) + ", and the algorithm " + does + ".");
    }

    private static boolean isValue(Term term) {
        return term instanceof Term.Lam || term instanceof Term.Var || term instanceof Term.Literal;
    }

    private static boolean holds(Term term, Predicate<Term> wanted) {
        boolean[] found = {wanted.test(term)};
        Parts.forEachSubterm(term, part -> found[0] = found[0] || holds(part, wanted));
        return found[0];
    }
}
