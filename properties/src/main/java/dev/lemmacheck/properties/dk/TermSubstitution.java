package dev.lemmacheck.properties.dk;

import static dev.lemmacheck.syntax.Continuation.End.DONE;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Typed;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Contexts;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.OpenTerm;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Theorems 3 and 4: a term may be put for a variable, and an annotated term taken out again. The case is a judgment
 * of {@code e} under {@code G}, and one of {@code e'} under {@code G, x : A}.
 */
final class TermSubstitution {
    private TermSubstitution() {}

    static Property substitution(Profile profile) {
        return new Lemma(
                        "substitution",
                        "Theorem 3",
                        "Let G |- e => A. If G, x : A |- e' <= C, then G |- [e/x]e' <= C. If G, x : A |- e' => C, then G |- [e/x]e' => C.",
                        profile)
                .onTwo(
                        Judgment.Infer.class,
                        Judgment.class,
                        check(TermSubstitution::substitute),
                        (maker, size) -> draw(maker, size, Maker::inferring, Typed::infers));
    }

    static Property inverse(Profile profile) {
        return new Lemma(
                        "inverse-substitution",
                        "Theorem 4",
                        "Let G |- e <= A. If G |- [(e : A)/x]e' <= C, then G, x : A |- e' <= C. "
                                + "If G |- [(e : A)/x]e' => C, then G, x : A |- e' => C.",
                        profile)
                .onTwo(
                        Judgment.Check.class,
                        Judgment.class,
                        check(TermSubstitution::extract),
                        (maker, size) -> draw(maker, size, Maker::checking, Typed::checks));
    }

    /** {@code G, x : A} and a judgment of {@code body}. */
    private record Open(Sequent<Judgment> sequent, Declaration.Binding variable, Term body) {
        /** The judgment under G alone, with the term for x. */
        Sequent<Judgment> closedBy(Term term) {
            Term closed = Terms.substitute(body, variable.name(), term);
            return apart(
                    sequent.context().rest(),
                    sequent.judgment() instanceof Judgment.Check check
                            ? new Judgment.Check(closed, check.type())
                            : new Judgment.Infer(closed, DONE));
        }

        Sequent<Judgment> asItIs() {
            return apart(sequent.context(), sequent.judgment());
        }

        /** Substitution may rebind a name. Names are dealt from the left, so G gets the same ones in both forms. */
        private static Sequent<Judgment> apart(Worklist context, Judgment judgment) {
            Worklist renamed = Renaming.apart(context.push(judgment));
            return new Sequent<>(renamed.rest(), (Judgment) renamed.last());
        }
    }

    @FunctionalInterface
    private interface Direction<J extends Judgment> {
        Outcome test(Sequent<J> value, Open open, Reasoner reasoner);
    }

    private static <J extends Judgment> Lemma.Two<J, Judgment> check(Direction<J> direction) {
        return (value, use, reasoner) -> {
            Term body = termOf(use.judgment());
            if (body == null
                    || use.context().isEmpty()
                    || !(use.context().last() instanceof Declaration.Binding variable)
                    || !Contexts.same(value.context(), use.context().rest())) {
                return Outcomes.MISFIT;
            }
            return Outcomes.trivialIf(
                    body instanceof Term.Var || !Terms.free(body).contains(variable.name()),
                    "the variable is unused, or is the whole term",
                    direction.test(value, new Open(use, variable, body), reasoner));
        };
    }

    private static Outcome substitute(Sequent<Judgment.Infer> value, Open open, Reasoner reasoner) {
        Term term = value.judgment().term();
        return reasoner.given(
                reasoner.judge(
                        value.context(), new Claim.Infers(term, open.variable().type())),
                derivation -> carry(open.asItIs(), open.closedBy(term), "substitution", reasoner));
    }

    private static Outcome extract(Sequent<Judgment.Check> value, Open open, Reasoner reasoner) {
        Judgment.Check check = value.judgment();
        if (!Alpha.equal(check.type(), open.variable().type())) {
            return Outcomes.MISFIT;
        }
        Sequent<Judgment> closed = open.closedBy(new Term.Anno(check.term(), check.type()));
        return reasoner.given(List.of(value.worklist()), () -> carry(closed, open.asItIs(), "extraction", reasoner));
    }

    /** If one typing holds, so must the other, in the same mode and at the same type. */
    private static Outcome carry(Sequent<Judgment> from, Sequent<Judgment> to, String change, Reasoner reasoner) {
        if (to.judgment() instanceof Judgment.Infer wanted) {
            return reasoner.givenResult(
                    from.worklist(),
                    result -> reasoner.conclude(
                            change + " breaks inference", to.context(), new Claim.Infers(wanted.term(), result)));
        }
        return reasoner.given(
                List.of(from.worklist()), () -> reasoner.conclude(change + " breaks checking", to.worklist()));
    }

    private static @Nullable Term termOf(Judgment judgment) {
        if (judgment instanceof Judgment.Check check) {
            return check.term();
        }
        return judgment instanceof Judgment.Infer infer && infer.then() == DONE ? infer.term() : null;
    }

    /** Builds the term that goes with {@code x}, at its type. */
    @FunctionalInterface
    private interface ValueMaker {
        Typed make(Maker maker, Worklist context, Type type, int size);
    }

    private static Case draw(Maker maker, int size, ValueMaker values, Function<Typed, Worklist> premise) {
        Worklist root = maker.context(size / 8);
        boolean checked = maker.dice().oneIn(2);
        int budget = 3 + Drafts.share(maker, size, 3);
        OpenTerm body =
                OpenTerm.draft(maker, () -> checked ? maker.checking(root, budget) : maker.inferring(root, budget));
        Type type = body.variable().type();
        int rest = 1 + Drafts.share(maker, size, 4);
        Typed value = values.make(maker, body.context(), type, rest);
        Typed use = new Typed(value.context().push(body.variable()), body.term(), body.type());
        return Case.of(premise.apply(value), checked ? use.checks() : use.infers());
    }
}
