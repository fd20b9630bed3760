package dev.lemmacheck.properties.superf;

import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.superf.SuperfRun;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One row of Table 1: a term is typeable exactly when its rewriting is, with an equivalent type. The left-hand side is
 * the whole term, or stands under its leading lambdas, which is how a context comes to hold inferred types.
 */
record Transformation(Rewrite rewrite) implements Check {
    /** The right-hand side, if the term has the shape of the left-hand side and meets the side condition. */
    @FunctionalInterface
    interface Rewrite {
        Optional<Term> of(Term left, Worklist judgment);
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Optional<Term> rewritten = Sequent.inferredTerm(subject).flatMap(term -> underLambdas(term, subject.first()));
        if (rewritten.isEmpty()) {
            return new Outcome.Vacuous("the term is no left-hand side");
        }
        // Substitution copies binders, and a well-formed term shadows none. Both contexts are renamed alike.
        Worklist other =
                Renaming.apart(subject.first().rest().push(new Judgment.Infer(rewritten.get(), Continuation.End.DONE)));
        SuperfRun left = trial.run(Renaming.apart(subject.first()), SuperfRun.class);
        SuperfRun right = trial.run(other, SuperfRun.class);
        if (left.verdict() == Verdict.DIVERGE || right.verdict() == Verdict.DIVERGE) {
            return Outcomes.AT_LIMIT;
        }
        if (left.verdict() != right.verdict()) {
            if (left.lookedRecursive() || right.lookedRecursive()) {
                // Another order of solving, which the paper allows, might not give up here.
                return new Outcome.Inconclusive("the SRLC gave up on one side only");
            }
            String accepted = left.verdict() == Verdict.ACCEPT ? "left" : "right";
            return new Outcome.Falsified(
                    "only the " + accepted + "-hand side is typeable",
                    "The right-hand side is " + Printer.ascii().print(other) + ".",
                    other);
        }
        if (left.verdict() == Verdict.REJECT) {
            return new Outcome.Vacuous("neither side is typeable");
        }
        return compare(
                trial.inAlgorithm(() -> left.inferred().orElseThrow()),
                trial.inAlgorithm(() -> right.inferred().orElseThrow()),
                other);
    }

    private Optional<Term> underLambdas(Term term, Worklist judgment) {
        return term instanceof Term.Lam lam
                ? underLambdas(lam.body(), judgment).map(body -> new Term.Lam(lam.parameter(), body))
                : rewrite.of(term, judgment);
    }

    /** Equivalence of quantified types is not decided here: they are either the same, or it is not known. */
    private static Outcome compare(Type left, Type right, Worklist other) {
        if (Alpha.equal(left, right)) {
            return Outcome.HELD;
        }
        Optional<Object> one = normalForm(left);
        Optional<Object> another = normalForm(right);
        if (one.isEmpty() || another.isEmpty()) {
            return new Outcome.Inconclusive("both sides are typeable, with types that cannot be compared");
        }
        return one.equals(another)
                ? Outcome.HELD
                : new Outcome.Falsified(
                        "the types are not equivalent",
                        "The left-hand side has the type " + Printer.ascii().print(left) + ", and the right-hand side "
                                + Printer.ascii().print(right) + ".",
                        other);
    }

    /** For types with no quantifier that join only base types: such types are equivalent when these are equal. */
    private static Optional<Object> normalForm(Type type) {
        if (type instanceof Type.Con con
                && (con.name().equals(SpecialForms.UNION) || con.name().equals(SpecialForms.INTERSECTION))) {
            Set<Type> bases = new HashSet<>();
            return addBases(con, con.name(), bases) ? Optional.of(List.of(con.name(), bases)) : Optional.empty();
        }
        if (type instanceof Type.Arrow arrow) {
            return normalForm(new Type.Con("->", List.of(arrow.from(), arrow.to())));
        }
        if (type instanceof Type.Con con) {
            List<Object> parts = con.arguments().stream()
                    .flatMap(argument -> normalForm(argument).stream())
                    .toList();
            return parts.size() == con.arguments().size() ? Optional.of(List.of(con.name(), parts)) : Optional.empty();
        }
        return type instanceof Type.Forall ? Optional.empty() : Optional.of(type);
    }

    private static boolean addBases(Type type, String connective, Set<Type> bases) {
        if (type instanceof Type.Con con && con.name().equals(connective)) {
            return con.arguments().stream().allMatch(operand -> addBases(operand, connective, bases));
        }
        bases.add(type);
        return type instanceof Type.Base;
    }
}
