package dev.lemmacheck.properties.dk;

import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.TermMaker;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/**
 * Theorem 5: where an annotation may be left out. The case is the one premise, whose shape says which of the seven
 * clauses is meant.
 */
final class AnnotationRemoval {
    private static final String CLAUSES = "(1) If G |- (\\x. e : A) <= C, then G |- \\x. e <= C. "
            + "(2) If G |- (() : A) <= C, then G |- () <= C. "
            + "(3) If G |- e1 (e2 : A) => C, then G |- e1 e2 => C. "
            + "(4) If G |- (x : A) => A, then G |- x => B and G |- B <: A. "
            + "(5) If G |- (e1 e2 : A) => A%s, then G |- e1 e2 => B and G |- B <: A. "
            + "(6) If G |- ((e : B) : A) => A, then G |- (e : B) => B and G |- B <: A. "
            + "(7) If G |- (\\x. e : s -> t) => s -> t, then G |- \\x. e => s -> t.";

    private AnnotationRemoval() {}

    /** False in its fifth clause: checking against a quantifier brings its variable into scope for the guesses. */
    static Property asPublished(Profile profile) {
        return new Property(
                "annotation-removal",
                "Theorem 5",
                CLAUSES.formatted(""),
                Expectation.REFUTED,
                Drafts.cases(profile, AnnotationRemoval::draw),
                Sequent.one(Judgment.class, AnnotationRemoval::test));
    }

    /** The rest of the theorem, where a new failure would otherwise hide behind the known one. */
    static Property amended(Profile profile) {
        return new Property(
                "annotation-removal-amended",
                "Theorem 5, with a condition of ours on (5)",
                CLAUSES.formatted(" and A is no forall"),
                Expectation.HOLDS,
                Drafts.cases(profile, AnnotationRemoval::draw),
                Sequent.one(
                        Judgment.class,
                        (premise, reasoner) -> premise.judgment() instanceof Judgment.Infer infer
                                        && infer.term() instanceof Term.Anno anno
                                        && anno.term() instanceof Term.App
                                        && anno.type() instanceof Type.Forall
                                ? new Outcome.Vacuous("an application is annotated with a forall")
                                : test(premise, reasoner)));
    }

    private static Outcome test(Sequent<Judgment> premise, Reasoner reasoner) {
        Worklist context = premise.context();
        if (premise.judgment() instanceof Judgment.Check check
                && check.term() instanceof Term.Anno anno
                && isIntroduction(anno.term())) {
            String cause = anno.term() instanceof Term.Lam
                    ? "(1) the bare lambda does not check"
                    : "(2) the bare unit does not check";
            return reasoner.given(
                    List.of(premise.worklist()),
                    () -> reasoner.conclude(cause, context.push(new Judgment.Check(anno.term(), check.type()))));
        }
        if (premise.judgment() instanceof Judgment.Infer infer) {
            return reasoner.givenResult(
                    new Sequent<>(context, infer), result -> inferred(context, infer.term(), result, reasoner));
        }
        return Sequent.MISFIT;
    }

    /** Clauses 3 to 7, given that the term infers the result. */
    private static Outcome inferred(Worklist context, Term term, Type result, Reasoner reasoner) {
        if (term instanceof Term.App app && app.argument() instanceof Term.Anno argument) {
            Term bare = new Term.App(app.function(), argument.term());
            return reasoner.conclude(
                    "(3) the bare argument changes the result", context, new Claim.Infers(bare, result));
        }
        if (!(term instanceof Term.Anno anno)) {
            return Sequent.MISFIT;
        }
        Term bare = anno.term();
        Worklist infersSubtype = context.push(new Judgment.Infer(bare, new Continuation.ThenSubtype(result)));
        if (bare instanceof Term.Var) {
            return reasoner.conclude("(4) the bare variable infers no subtype", infersSubtype);
        }
        if (bare instanceof Term.App) {
            return reasoner.conclude("(5) the bare application infers no subtype", infersSubtype);
        }
        if (bare instanceof Term.Anno) {
            return reasoner.conclude("(6) the inner annotation is no subtype", infersSubtype);
        }
        return bare instanceof Term.Lam && result instanceof Type.Arrow && reasoner.isMonotype(context, result)
                ? reasoner.conclude(
                        "(7) the bare lambda does not infer its monotype", context, new Claim.Infers(bare, result))
                : Sequent.MISFIT;
    }

    private static boolean isIntroduction(Term term) {
        return term instanceof Term.Lam || term instanceof Term.Literal;
    }

    /** Annotates a term with a type that it checks against, and puts it where some clause speaks of it. */
    private static Case draw(Maker maker, int size) {
        Worklist root = maker.context(size / 5);
        TermMaker terms = maker.terms(root);
        int budget = 1 + Drafts.share(maker, size, 6);
        Type type = maker.dice().oneIn(4) ? maker.monotype(root, budget) : maker.type(root, budget);
        Term.Anno annotated = new Term.Anno(terms.check(root, type, 1 + Drafts.share(maker, size, 3)), type);
        boolean monomorphicLambda =
                annotated.term() instanceof Term.Lam && maker.profile().isMonotype(root, type);
        Judgment premise;
        if (maker.dice().oneIn(4)) {
            Type.Arrow arrow = new Type.Arrow(maker.supertype(root, type), maker.type(root, budget));
            premise = new Judgment.Infer(
                    new Term.App(terms.infer(root, maker.function(root, arrow), budget), annotated), DONE);
        } else if (!isIntroduction(annotated.term())
                || (monomorphicLambda && maker.dice().oneIn(2))) {
            premise = new Judgment.Infer(annotated, DONE);
        } else {
            premise = new Judgment.Check(annotated, maker.supertype(root, type));
        }
        return Case.of(terms.context().push(premise));
    }
}
