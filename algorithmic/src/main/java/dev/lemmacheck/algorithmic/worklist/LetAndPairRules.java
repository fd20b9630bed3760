package dev.lemmacheck.algorithmic.worklist;

import static dev.lemmacheck.algorithmic.worklist.Rules.binding;
import static dev.lemmacheck.algorithmic.worklist.Rules.checking;
import static dev.lemmacheck.algorithmic.worklist.Rules.inference;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.LET;
import static dev.lemmacheck.algorithmic.worklist.Shape.termConstructor;
import static dev.lemmacheck.algorithmic.worklist.Shape.typeConstructor;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Continuation.ThenBind;
import dev.lemmacheck.syntax.Declaration.Binding;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Judgment.Check;
import dev.lemmacheck.syntax.Judgment.Infer;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Typing for {@code let} and pairs, which no paper gives. It uses nothing that a plugin cannot. */
final class LetAndPairRules {
    /** {@code G, with x : A in w --> G, x : A, w} */
    private static final Rule<?, ?> WITH = binding("with", "with x : A in w", ANY_TYPE)
            .declare("x : A", (a, j, g) -> new Binding(j.name(), a))
            .push("w", (a, j, g) -> j.body());

    /** {@code G, let x = e1 in e2 <= B --> G, e1 => with x : _ in e2 <= B} */
    private static final Rule<Term.Let, Type> LET_CHECK = checking("let-check", "let x = e1 in e2 <= B", LET, ANY_TYPE)
            .push("e1 => with x : _ in e2 <= B", (e, b, g) -> named(e.value(), e.name(), new Check(e.body(), b)))
            .overriding();

    /** {@code G, let x = e1 in e2 => w --> G, e1 => with x : _ in e2 => w} */
    private static final Rule<?, ?> LET_INFER = inference("let-infer", "let x = e1 in e2 => w", LET)
            .push("e1 => with x : _ in e2 => w", (e, j, g) -> inferLet(e, j.then(), g));

    /** {@code G, (e1, e2) <= (A, B) --> G, e2 <= B, e1 <= A} */
    private static final Rule<?, ?> PAIR_CHECK = checking(
                    "pair-check", "(e1, e2) <= (A, B)", termConstructor(Term.Con.PAIR), typeConstructor(Type.Con.PAIR))
            .push(
                    "e2 <= B",
                    (e, a, g) -> new Check(e.arguments().get(1), a.arguments().get(1)))
            .push(
                    "e1 <= A",
                    (e, a, g) -> new Check(e.arguments().get(0), a.arguments().get(0)))
            .overriding();

    /** {@code G, (e1, e2) => w --> G, e1 => with x : _ in e2 => with y : _ in (x, y) => w} */
    private static final Rule<?, ?> PAIR_NAME = inference("pair-name", "(e1, e2) => w", termConstructor(Term.Con.PAIR))
            .when("e1 or e2 is no variable", (e, j, g) -> !ofVariables(e))
            .push("e1 => with x : _ in e2 => with y : _ in (x, y) => w", (e, j, g) -> {
                Term pair = new Term.Con(e.name(), List.of(new Term.Var(g.name(0)), new Term.Var(g.name(1))));
                Judgment second = named(e.arguments().get(1), g.name(1), new Infer(pair, j.then()));
                return named(e.arguments().get(0), g.name(0), second);
            });

    /** {@code G, (x, y) => w --> G, [(G(x), G(y))]w} */
    private static final Rule<?, ?> PAIR_INFER = inference("pair-infer", "(x, y) => w", termConstructor(Term.Con.PAIR))
            .where("both are variables", (e, j, g) -> ofVariables(e))
            .resume(
                    "[(G(x), G(y))]w",
                    (e, j, g) -> new Type.Con(Type.Con.PAIR, List.of(typeOfPart(e, 0, g), typeOfPart(e, 1, g))));

    private LetAndPairRules() {}

    /** A {@code let} is checked against the types that pass {@code test}; the paper's rules take the rest. */
    static List<Rule<?, ?>> all(Rule.Test<Term.Let, Type> test) {
        return List.of(
                WITH, LET_CHECK.where("B has no rule of its own", test), LET_INFER, PAIR_CHECK, PAIR_NAME, PAIR_INFER);
    }

    private static Judgment named(Term term, Name name, Judgment body) {
        return new Infer(term, new ThenBind(name, body));
    }

    /** The continuation comes into the scope of the let's variable, so that is renamed if terms wait there. */
    private static Judgment inferLet(Term.Let let, Continuation then, Context g) {
        if (then == Continuation.End.DONE || then instanceof Continuation.ThenSubtype) {
            return named(let.value(), let.name(), new Infer(let.body(), then));
        }
        return named(let.value(), g.name(0), new Infer(renamed(let.body(), let.name(), g.name(0)), then));
    }

    private static Term renamed(Term term, Name old, Name fresh) {
        return term instanceof Term.Var variable && variable.name().equals(old)
                ? new Term.Var(fresh)
                : Terms.map(term, type -> type, part -> renamed(part, old, fresh));
    }

    private static boolean ofVariables(Term.Con pair) {
        return pair.arguments().stream().allMatch(Term.Var.class::isInstance);
    }

    private static Type typeOfPart(Term.Con pair, int index, Context g) {
        return g.typeOf(((Term.Var) pair.arguments().get(index)).name());
    }
}
