package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.dk.Goal.Check;
import dev.lemmacheck.algorithmic.dk.Goal.Infer;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Typing for {@code let} and pairs, which the paper leaves out. It uses only what a plugin can. */
final class LetAndPairRules {
    static final Rule LET = Rule.of(
            "LetCheck",
            "G |- e1 => A -| Th;  Th, x : A |- e2 <= [Th]C -| D, x : A, D'  ==>  G |- let x = e1 in e2 <= C -| D",
            Check.class,
            (goal, context) -> goal.term() instanceof Term.Let let
                    ? plan().infer(let.value()).then(type -> {
                        Declaration x = new Declaration.Binding(let.name(), type);
                        return plan().declare(x)
                                .check(let.body(), goal.type())
                                .applied()
                                .dropFrom(x);
                    })
                    : NO_MATCH);

    static final Rule LET_INFER = Rule.of(
            "LetInfer",
            "G |- e1 => A -| Th;  Th, x : A |- e2 => C -| D, x : A, D'  ==>  G |- let x = e1 in e2 => C -| D, D'",
            Infer.class,
            (goal, context) -> goal.term() instanceof Term.Let let
                    ? plan().infer(let.value()).then(type -> {
                        Declaration.Binding x = new Declaration.Binding(let.name(), type);
                        return plan().declare(x).infer(let.body()).forget(x);
                    })
                    : NO_MATCH);

    static final Rule PAIR_I = Rule.of(
            "PairI",
            "G |- e1 <= A -| Th;  Th |- e2 <= [Th]B -| D  ==>  G |- (e1, e2) <= (A, B) -| D",
            Check.class,
            (goal, context) -> isPair(goal.term())
                            && goal.type() instanceof Type.Con con
                            && con.name().equals(Type.Con.PAIR)
                    ? checkParts(plan(), goal.term(), con)
                    : NO_MATCH);

    static final Rule PAIR_I_INFER = Rule.of(
            "PairI=>",
            "G |- e1 => A -| Th;  Th |- e2 => B -| D  ==>  G |- (e1, e2) => (A, B) -| D",
            Infer.class,
            (goal, context) -> isPair(goal.term())
                    ? plan().infer(part(goal.term(), 0))
                            .then(first -> plan().infer(part(goal.term(), 1))
                                    .then(second -> plan().yields(pair(first, second))))
                    : NO_MATCH);

    // Sub alone would miss pairs whose parts check against a monotype and synthesise nothing.
    static final Rule PAIR_I_EXVAR = Rule.of(
            "PairI^a",
            "G[^a1, ^a2, ^a = (^a1, ^a2)] |- e1 <= ^a1 -| Th;  Th |- e2 <= [Th]^a2 -| D  ==>  G[^a] |- (e1, e2) <= ^a -| D",
            Check.class,
            (goal, context) -> {
                if (!(isPair(goal.term()) && goal.type() instanceof Type.Ex a && context.isUnsolved(a))) {
                    return NO_MATCH;
                }
                Type.Ex first = context.freshExistential(a.name().text());
                Type.Ex second = context.freshExistential(a.name().text());
                Type.Con shape = pair(first, second);
                return checkParts(plan().articulate(a, shape, List.of(first, second)), goal.term(), shape);
            });

    static final List<Rule> ALL = List.of(LET, LET_INFER, PAIR_I, PAIR_I_INFER, PAIR_I_EXVAR);

    private LetAndPairRules() {}

    private static Plan checkParts(Plan start, Term pair, Type.Con type) {
        return start.check(part(pair, 0), type.arguments().get(0))
                .check(part(pair, 1), type.arguments().get(1))
                .applied();
    }

    private static boolean isPair(Term term) {
        return term instanceof Term.Con con && con.name().equals(Term.Con.PAIR);
    }

    private static Term part(Term pair, int index) {
        return ((Term.Con) pair).arguments().get(index);
    }

    private static Type.Con pair(Type first, Type second) {
        return new Type.Con(Type.Con.PAIR, List.of(first, second));
    }
}
