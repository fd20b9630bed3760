package dev.lemmacheck.properties.dk;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Typed;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/** Theorem 6: eta-reduction preserves checking. The case is {@code G |- \x. e x <= A}. */
final class Eta {
    private static final String STATEMENT = "If G |- \\x. e x <= A and x is not free in e, then G |- e <= A.";

    private Eta() {}

    /** False: the lambda's body may be checked under a quantifier that subtyping cannot open before it guesses. */
    static Property asPublished(Profile profile) {
        return new Lemma("eta", "Theorem 6", STATEMENT, profile)
                .onOne(Judgment.Check.class, Eta::test, Eta::draw)
                .expecting(Expectation.REFUTED);
    }

    /** The rest of the theorem, where a new failure would otherwise hide behind the known one. */
    static Property amended(Profile profile) {
        return new Lemma(
                        "eta-amended",
                        "Theorem 6, with a condition of ours",
                        "Let A be B -> C under any quantifiers, where C is no forall. " + STATEMENT,
                        profile)
                .onOne(
                        Judgment.Check.class,
                        (premise, reasoner) ->
                                hasPlainResult(premise.judgment().type()) ? test(premise, reasoner) : Outcomes.MISFIT,
                        Eta::draw);
    }

    private static boolean hasPlainResult(Type type) {
        return type instanceof Type.Forall forall
                ? hasPlainResult(forall.body())
                : type instanceof Type.Arrow arrow && !(arrow.to() instanceof Type.Forall);
    }

    private static Outcome test(Sequent<Judgment.Check> premise, Reasoner reasoner) {
        if (premise.judgment().term() instanceof Term.Lam lam
                && lam.body() instanceof Term.App app
                && app.argument().equals(new Term.Var(lam.parameter()))
                && !Terms.free(app.function()).contains(lam.parameter())) {
            Judgment reduced =
                    new Judgment.Check(app.function(), premise.judgment().type());
            return reasoner.given(
                    List.of(premise.worklist()),
                    () -> reasoner.conclude(
                            "the reduced term does not check", premise.context().push(reduced)));
        }
        return Outcomes.MISFIT;
    }

    /** Reads the premise's rules upward: open the quantifiers around the arrow and its result, then apply {@code e}. */
    private static Case draw(Maker maker, int size) {
        Worklist root = maker.context(size / 6);
        int budget = Drafts.share(maker, size, 8);
        Worklist outer = opened(maker, root);
        Type parameter = maker.type(outer, budget);
        Worklist inner = opened(maker, outer);
        Type result = maker.type(inner, budget);
        Type wanted = closed(new Type.Arrow(parameter, closed(result, inner, outer)), outer, root);
        Type.Arrow applied = new Type.Arrow(maker.supertype(inner, parameter), maker.subtype(inner, result));
        // The term stands outside those quantifiers, so its type must bind their variables itself.
        Typed function = maker.inferring(
                root, closed(maker.function(inner, applied), inner, root), Drafts.share(maker, size, 4));
        Name x = maker.termName();
        Term expanded = new Term.Lam(x, new Term.App(function.term(), new Term.Var(x)));
        return Case.of(function.context().push(new Judgment.Check(expanded, wanted)));
    }

    private static Worklist opened(Maker maker, Worklist context) {
        return maker.dice().oneIn(4) ? opened(maker, Drafts.typeVariable(maker, context, 1)) : context;
    }

    /** Quantifies over the variables that {@code inner} declares beyond {@code outer}. */
    private static Type closed(Type type, Worklist inner, Worklist outer) {
        return inner.length() == outer.length()
                ? type
                : closed(
                        new Type.Forall(((Declaration) inner.last()).name(), Type.Extreme.TOP, type),
                        inner.rest(),
                        outer);
    }
}
