package dev.lemmacheck.properties.dk;

import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.TermMaker;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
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
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
        return new Lemma("annotation-removal", "Theorem 5", CLAUSES.formatted(""), profile)
                .onOne(Judgment.class, AnnotationRemoval::test, AnnotationRemoval::draw)
                .expecting(Expectation.REFUTED);
    }

    /** The rest of the theorem, where a new failure would otherwise hide behind the known one. */
    static Property amended(Profile profile) {
        return new Lemma(
                        "annotation-removal-amended",
                        "Theorem 5, with a condition of ours on (5)",
                        CLAUSES.formatted(" and A is no forall"),
                        profile)
                .onOne(
                        Judgment.class,
                        (premise, reasoner) -> premise.judgment() instanceof Judgment.Infer infer
                                        && infer.term() instanceof Term.Anno anno
                                        && anno.term() instanceof Term.App
                                        && anno.type() instanceof Type.Forall
                                ? Outcomes.MISFIT
                                : test(premise, reasoner),
                        AnnotationRemoval::draw);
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
        Function<Type, Outcome> conclude =
                premise.judgment() instanceof Judgment.Infer infer ? inferred(context, infer.term(), reasoner) : null;
        return conclude == null ? Outcomes.MISFIT : reasoner.givenResult(premise.worklist(), conclude);
    }

    /** What follows from the type that the term infers, if one of the clauses 3 to 7 speaks of the term. */
    private static @Nullable Function<Type, Outcome> inferred(Worklist context, Term term, Reasoner reasoner) {
        BiFunction<String, Term, Function<Type, Outcome>> same =
                (cause, bare) -> result -> reasoner.conclude(cause, context, new Claim.Infers(bare, result));
        BiFunction<String, Term, Function<Type, Outcome>> smaller = (cause, bare) -> result ->
                reasoner.conclude(cause, context.push(new Judgment.Infer(bare, new Continuation.ThenSubtype(result))));
        if (term instanceof Term.App app && app.argument() instanceof Term.Anno argument) {
            return same.apply(
                    "(3) the bare argument changes the result", new Term.App(app.function(), argument.term()));
        }
        if (!(term instanceof Term.Anno anno)) {
            return null;
        }
        Term bare = anno.term();
        if (bare instanceof Term.Var) {
            return smaller.apply("(4) the bare variable infers no subtype", bare);
        }
        if (bare instanceof Term.App) {
            return smaller.apply("(5) the bare application infers no subtype", bare);
        }
        if (bare instanceof Term.Anno) {
            return smaller.apply("(6) the inner annotation is no subtype", bare);
        }
        return bare instanceof Term.Lam
                        && anno.type() instanceof Type.Arrow
                        && reasoner.isMonotype(context, anno.type())
                ? same.apply("(7) the bare lambda does not infer its monotype", bare)
                : null;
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
