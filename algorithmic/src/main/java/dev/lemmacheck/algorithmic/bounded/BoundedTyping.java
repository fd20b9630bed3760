package dev.lemmacheck.algorithmic.bounded;

import static dev.lemmacheck.algorithmic.bounded.BoundedSubtyping.splitting;
import static dev.lemmacheck.algorithmic.worklist.Rules.checking;
import static dev.lemmacheck.algorithmic.worklist.Rules.inference;
import static dev.lemmacheck.algorithmic.worklist.Rules.matching;
import static dev.lemmacheck.algorithmic.worklist.Rules.typeApplication;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TERM;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.APPLICATION;
import static dev.lemmacheck.algorithmic.worklist.Shape.ARROW;
import static dev.lemmacheck.algorithmic.worklist.Shape.BOT;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.FORALL;
import static dev.lemmacheck.algorithmic.worklist.Shape.LAMBDA;
import static dev.lemmacheck.algorithmic.worklist.Shape.TOP;
import static dev.lemmacheck.algorithmic.worklist.Shape.TYPE_ABSTRACTION;
import static dev.lemmacheck.algorithmic.worklist.Shape.VARIABLE;

import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.SharedRules;
import dev.lemmacheck.syntax.Continuation.ThenApply;
import dev.lemmacheck.syntax.Continuation.ThenMatch;
import dev.lemmacheck.syntax.Continuation.ThenSubtype;
import dev.lemmacheck.syntax.Declaration.Binding;
import dev.lemmacheck.syntax.Declaration.TypeVar;
import dev.lemmacheck.syntax.Judgment.Check;
import dev.lemmacheck.syntax.Judgment.Infer;
import dev.lemmacheck.syntax.Judgment.Match;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Judgment.TypeApply;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Extreme;
import java.util.List;

/** Rules 17 to 36: typing (Figure 6). {@code [A]w} is the continuation {@code w} with {@code A} for its placeholder. */
final class BoundedTyping {
    /** 17. {@code G, e <= B --> G, e => (_ <: B)} when {@code e} is no lambda */
    private static final Rule<?, ?> SUBSUME = checking("17", "e <= B", ANY_TERM, ANY_TYPE)
            .when("e is no lambda", (e, b, g) -> !(e instanceof Term.Lam))
            .push("e => _ <: B", (e, b, g) -> new Infer(e, new ThenSubtype(b)));

    /** 19. {@code G, \x. e <= Top --> G, x : Bot, e <= Top} */
    private static final Rule<?, ?> LAMBDA_TOP = checking("19", "\\x. e <= Top", LAMBDA, TOP)
            .declare("x : Bot", (e, top, g) -> new Binding(e.parameter(), Extreme.BOT))
            .push("e <= Top", (e, top, g) -> new Check(e.body(), top));

    /** 20. {@code G, \x. e <= ^a --> {^1 -> ^2/^a}(G, ^1, ^2, \x. e <= ^a)} */
    private static final Rule<?, ?> LAMBDA_SPLIT = splitting(
                    checking("20", "\\x. e <= ^a", LAMBDA, EXISTENTIAL), (e, a, g) -> a)
            .push("\\x. e <= ^a", (e, a, g) -> new Check(e, a));

    /** 23. {@code G, (/\(a <: B). e : A) => w --> G, [forall (a <: B). A]w, a <: B, e <= A} */
    private static final Rule<?, ?> INFER_TYPE_ABSTRACTION = inference(
                    "23", "(/\\(a <: B). e : A) => w", TYPE_ABSTRACTION)
            .resume("[forall (a <: B). A]w", (e, j, g) -> e.quantified())
            .declare("a <: B", (e, j, g) -> new TypeVar(e.variable(), e.bound()))
            .push("e <= A", (e, j, g) -> new Check(e.body(), e.type()));

    /** 25. {@code G, e1 e2 => w --> G, e1 => (_ |> (_ * e2 =>> w))} */
    private static final Rule<?, ?> INFER_APPLICATION = inference("25", "e1 e2 => w", APPLICATION)
            .push(
                    "e1 => _ |> _ * e2 =>> w",
                    (e, j, g) -> new Infer(e.function(), new ThenMatch(new ThenApply(e.argument(), j.then()))));

    /** 28. {@code G, A -> B |> w --> G, [A -> B]w} */
    private static final Rule<?, ?> MATCH_ARROW =
            matching("28", "A -> B |> w", ARROW).resume("[A -> B]w", (a, j, g) -> a);

    /** 29. {@code G, Bot |> w --> G, [Top -> Bot]w} */
    private static final Rule<?, ?> MATCH_BOT =
            matching("29", "Bot |> w", BOT).resume("[Top -> Bot]w", (bot, j, g) -> new Arrow(Extreme.TOP, bot));

    /** 30. {@code G, forall (a <: B). A |> w --> G, ^a, ^a <: B, [^a/a]A |> w} */
    private static final Rule<?, ?> MATCH_FORALL = matching("30", "forall (a <: B). A |> w", FORALL)
            .declareExistential("^a", 0)
            .subtype("^a <: B", (a, j, g) -> new Subtype(g.existential(0), a.bound()))
            .push("[^a/a]A |> w", (a, j, g) -> new Match(g.open(a, g.existential(0)), j.then()));

    /** 31. {@code G, a |> w --> G, B |> w} when {@code a} has bound {@code B} */
    private static final Rule<?, ?> MATCH_VARIABLE =
            matching("31", "a |> w", VARIABLE).push("bound(a) |> w", (a, j, g) -> new Match(g.bound(a), j.then()));

    /** 32. {@code G, ^a |> w --> {^1 -> ^2/^a}(G, ^1, ^2, ^a |> w)} */
    private static final Rule<?, ?> MATCH_SPLIT =
            splitting(matching("32", "^a |> w", EXISTENTIAL), (a, j, g) -> a).push("^a |> w", (a, j, g) -> j);

    /** 34. {@code G, forall (b <: B). A @@ C =>> w --> G, C <: B, [[C/b]A]w} */
    private static final Rule<?, ?> TYPE_APPLY_FORALL = typeApplication("34", "forall (b <: B). A @@ C =>> w", FORALL)
            .subtype("C <: B", (a, j, g) -> new Subtype(j.argument(), a.bound()))
            .resume("[[C/b]A]w", (a, j, g) -> g.open(a, j.argument()));

    /** 36. {@code G, a @@ C =>> w --> G, B @@ C =>> w} when {@code a} has bound {@code B} */
    private static final Rule<?, ?> TYPE_APPLY_VARIABLE = typeApplication("36", "a @@ C =>> w", VARIABLE)
            .push("bound(a) @@ C =>> w", (a, j, g) -> new TypeApply(g.bound(a), j.argument(), j.then()));

    static final List<Rule<?, ?>> RULES = List.of(
            SUBSUME,
            SharedRules.CHECK_LAMBDA.named("18"),
            LAMBDA_TOP,
            LAMBDA_SPLIT,
            SharedRules.INFER_VARIABLE.named("21"),
            SharedRules.INFER_ANNOTATION.named("22"),
            INFER_TYPE_ABSTRACTION,
            SharedRules.INFER_LITERAL.named("24"),
            INFER_APPLICATION,
            SharedRules.INFER_TYPE_APPLICATION.named("26"),
            SharedRules.INFER_LAMBDA.named("27"),
            MATCH_ARROW,
            MATCH_BOT,
            MATCH_FORALL,
            MATCH_VARIABLE,
            MATCH_SPLIT,
            SharedRules.APPLY_ARROW.named("33"),
            TYPE_APPLY_FORALL,
            SharedRules.TYPE_APPLY_BOT.named("35"),
            TYPE_APPLY_VARIABLE);

    private BoundedTyping() {}
}
