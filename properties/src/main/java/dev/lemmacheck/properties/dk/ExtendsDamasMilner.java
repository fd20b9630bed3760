package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.declarative.targets.AlgorithmW;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Contexts;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.properties.common.Subterms;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** What Algorithm W types, the algorithm types at least as generally. */
record ExtendsDamasMilner(Lets lets) implements Check {
    @Override
    public Outcome test(Case subject, Trial trial) {
        Optional<Term> term = Sequent.inferredTerm(subject);
        if (term.isEmpty()) {
            return Outcomes.MISFIT;
        }
        if (Subterms.any(term.get(), Term.Con.class::isInstance)) {
            // The algorithm leaves quantifiers inside a pair, where a type scheme has none to compare them with.
            return new Outcome.Vacuous("the term has a form that Damas-Milner lacks");
        }
        if (lets == Lets.VALUES
                && Subterms.any(term.get(), part -> part instanceof Term.Let let && !isValue(let.value()))) {
            return new Outcome.Vacuous("a let binds a term that is no value");
        }
        Worklist context = subject.first().rest();
        Optional<Type> principal = AlgorithmW.principal(context, term.get());
        if (principal.isEmpty()) {
            return new Outcome.Vacuous("Algorithm W gives no type");
        }
        Run run = trial.run(subject.first());
        if (run.verdict() == Verdict.DIVERGE) {
            return Outcomes.AT_LIMIT;
        }
        if (run.verdict() == Verdict.REJECT) {
            return failure("the algorithm rejects what W types", context, principal.get(), "rejects the term");
        }
        Type inferred = trial.inAlgorithm(() -> run.inferred().orElseThrow());
        if (!AlgorithmW.subsumes(inferred, principal.get())) {
            String does = "infers " + Contexts.print(context, inferred);
            return failure("the algorithm's type is less general than W's", context, principal.get(), does);
        }
        return Outcomes.heldIf(Subterms.applies(term.get()), "the term applies nothing");
    }

    private static Outcome failure(String cause, Worklist context, Type principal, String does) {
        return new Outcome.Falsified(
                cause,
                "Algorithm W infers " + Contexts.print(context, principal) + ", and the algorithm " + does + ".");
    }

    private static boolean isValue(Term term) {
        return term instanceof Term.Lam || term instanceof Term.Var || term instanceof Term.Literal;
    }
}
