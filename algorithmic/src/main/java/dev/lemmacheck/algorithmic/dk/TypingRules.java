package dev.lemmacheck.algorithmic.dk;

import static dev.lemmacheck.algorithmic.dk.Plan.NO_MATCH;
import static dev.lemmacheck.algorithmic.dk.Plan.SYNTHESISED;
import static dev.lemmacheck.algorithmic.dk.Plan.plan;

import dev.lemmacheck.algorithmic.dk.Goal.Apply;
import dev.lemmacheck.algorithmic.dk.Goal.Check;
import dev.lemmacheck.algorithmic.dk.Goal.Infer;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Figure 11. Each rule's text shows it, with its premises before {@code ==>}. */
final class TypingRules {
    static final Rule VAR = Rule.of(
            "Var",
            "(x : A) in G  ==>  G |- x => A -| G",
            Infer.class,
            (goal, context) -> goal.term() instanceof Term.Var x
                    ? context.typeOf(x.name()).map(plan()::yields).orElse(NO_MATCH)
                    : NO_MATCH);

    static final Rule SUB = Rule.of(
            "Sub",
            "G |- e => A -| Th;  Th |- [Th]A <: [Th]B -| D  ==>  G |- e <= B -| D",
            Check.class,
            (goal, context) ->
                    plan().infer(goal.term()).subtype(SYNTHESISED, goal.type()).applied());

    // The premise G |- A holds of every annotation of a well-formed input.
    static final Rule ANNO = Rule.of(
            "Anno",
            "G |- A;  G |- e <= A -| D  ==>  G |- (e : A) => A -| D",
            Infer.class,
            (goal, context) -> goal.term() instanceof Term.Anno anno
                    ? plan().check(anno.term(), anno.type()).yields(anno.type())
                    : NO_MATCH);

    static final Rule UNIT_I = Rule.of(
            "1I",
            "G |- () <= 1 -| G, and so for Int and Bool",
            Check.class,
            (goal, context) -> goal.term() instanceof Term.Literal literal
                    ? plan().provided(goal.type() == literal.type())
                    : NO_MATCH);

    static final Rule UNIT_I_INFER = Rule.of(
            "1I=>",
            "G |- () => 1 -| G, and so for Int and Bool",
            Infer.class,
            (goal, context) -> goal.term() instanceof Term.Literal literal ? plan().yields(literal.type()) : NO_MATCH);

    static final Rule FORALL_I = Rule.of(
            "ForallI", "G, a |- e <= A -| D, a, Th  ==>  G |- e <= forall a. A -| D", Check.class, (goal, context) -> {
                if (!(goal.type() instanceof Type.Forall forall)) {
                    return NO_MATCH;
                }
                Opened a = Opened.universally(forall, context);
                return a.start().check(goal.term(), a.body()).dropFrom(a.scope());
            });

    static final Rule FORALL_APP = Rule.of(
            "ForallApp",
            "G, ^a |- [^a/a]A * e =>> C -| D  ==>  G |- forall a. A * e =>> C -| D",
            Apply.class,
            (goal, context) -> {
                if (!(goal.function() instanceof Type.Forall forall)) {
                    return NO_MATCH;
                }
                Type.Ex a = context.freshExistential(forall.variable().text());
                return plan().declare(a).application(forall.open(a), goal.argument());
            });

    static final Rule ARROW_I = Rule.of(
            "->I",
            "G, x : A |- e <= B -| D, x : A, Th  ==>  G |- \\x. e <= A -> B -| D",
            Check.class,
            (goal, context) -> goal.term() instanceof Term.Lam lam && goal.type() instanceof Type.Arrow arrow
                    ? checkBody(plan(), lam, arrow.from(), arrow.to())
                    : NO_MATCH);

    static final Rule ARROW_I_INFER = Rule.of(
            "->I=>",
            "G, ^a, ^b, x : ^a |- e <= ^b -| D, x : ^a, Th  ==>  G |- \\x. e => ^a -> ^b -| D",
            Infer.class,
            (goal, context) -> {
                if (!(goal.term() instanceof Term.Lam lam)) {
                    return NO_MATCH;
                }
                FreshArrow arrow = FreshArrow.in(context);
                return checkBody(arrow.declaredAfter(plan()), lam, arrow.from(), arrow.to())
                        .yields(arrow.type());
            });

    static final Rule ARROW_E = Rule.of(
            "->E",
            "G |- e1 => A -| Th;  Th |- [Th]A * e2 =>> C -| D  ==>  G |- e1 e2 => C -| D",
            Infer.class,
            (goal, context) -> goal.term() instanceof Term.App app
                    ? plan().infer(app.function())
                            .application(SYNTHESISED, app.argument())
                            .applied()
                    : NO_MATCH);

    static final Rule EXVAR_APP = Rule.of(
            "^aApp",
            "G[^a2, ^a1, ^a = ^a1 -> ^a2] |- e <= ^a1 -| D  ==>  G[^a] |- ^a * e =>> ^a2 -| D",
            Apply.class,
            (goal, context) -> {
                if (!(goal.function() instanceof Type.Ex variable && context.isUnsolved(variable))) {
                    return NO_MATCH;
                }
                Articulated a = Articulated.of(variable, context);
                return a.start().check(goal.argument(), a.from()).yields(a.to());
            });

    static final Rule ARROW_APP = Rule.of(
            "->App",
            "G |- e <= A -| D  ==>  G |- A -> C * e =>> C -| D",
            Apply.class,
            (goal, context) -> goal.function() instanceof Type.Arrow arrow
                    ? plan().check(goal.argument(), arrow.from()).yields(arrow.to())
                    : NO_MATCH);

    static final List<Rule> ALL = List.of(
            VAR,
            SUB,
            ANNO,
            UNIT_I,
            UNIT_I_INFER,
            FORALL_I,
            FORALL_APP,
            ARROW_I,
            ARROW_I_INFER,
            ARROW_E,
            EXVAR_APP,
            ARROW_APP);

    private TypingRules() {}

    /** The premise {@code G, x : from |- e <= to -| D, x : from, Th}, which leaves {@code D}. */
    static Plan checkBody(Plan start, Term.Lam lam, Type from, Type to) {
        Declaration x = new Declaration.Binding(lam.parameter(), from);
        return start.declare(x).check(lam.body(), to).dropFrom(x);
    }
}
