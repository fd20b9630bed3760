package dev.lemmacheck.algorithmic.elementary;

import static dev.lemmacheck.algorithmic.elementary.ElementarySubtyping.splitting;
import static dev.lemmacheck.algorithmic.worklist.Rules.application;
import static dev.lemmacheck.algorithmic.worklist.Rules.checking;
import static dev.lemmacheck.algorithmic.worklist.Rules.inference;
import static dev.lemmacheck.algorithmic.worklist.Rules.typeApplication;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TERM;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.APPLICATION;
import static dev.lemmacheck.algorithmic.worklist.Shape.BOT;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.FORALL;
import static dev.lemmacheck.algorithmic.worklist.Shape.LAMBDA;
import static dev.lemmacheck.algorithmic.worklist.Shape.TOP;
import static dev.lemmacheck.algorithmic.worklist.Shape.TYPE_ABSTRACTION;
import static dev.lemmacheck.algorithmic.worklist.SharedRules.freshArrow;

import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.SharedRules;
import dev.lemmacheck.syntax.Continuation.ThenApply;
import dev.lemmacheck.syntax.Continuation.ThenSubtype;
import dev.lemmacheck.syntax.Declaration.Binding;
import dev.lemmacheck.syntax.Declaration.TypeVar;
import dev.lemmacheck.syntax.Judgment.Apply;
import dev.lemmacheck.syntax.Judgment.Check;
import dev.lemmacheck.syntax.Judgment.Infer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type.Extreme;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;

/** Rules 22 to 39: typing (Figure 6). {@code [A]w} is the continuation {@code w} with {@code A} for its placeholder. */
final class ElementaryTyping {
    /** 22. {@code G, e <= B --> G, e => (_ <: B)} when {@code e} is no lambda, {@code B} is no forall, nor Top */
    private static final Rule<?, ?> SUBSUME = checking("22", "e <= B", ANY_TERM, ANY_TYPE)
            .when("e is no lambda", (e, b, g) -> !(e instanceof Term.Lam))
            .when("B is no forall", (e, b, g) -> !(b instanceof Forall))
            .when("B /= Top", (e, b, g) -> b != Extreme.TOP)
            .push("e => _ <: B", (e, b, g) -> new Infer(e, new ThenSubtype(b)));

    /** 23. {@code G, e <= forall a. A --> G, a, e <= A} */
    private static final Rule<?, ?> CHECK_FORALL = checking("23", "e <= forall a. A", ANY_TERM, FORALL)
            .declare("a", (e, a, g) -> new TypeVar(g.variable(a).name(), Extreme.TOP))
            .push("e <= A", (e, a, g) -> new Check(e, g.open(a, g.variable(a))));

    /** 25. {@code G[^a], \x. e <= ^a --> [^1 -> ^2/^a](G[^1, ^2], x : ^1, e <= ^2)} */
    private static final Rule<?, ?> LAMBDA_SPLIT = splitting(
                    checking("25", "\\x. e <= ^a", LAMBDA, EXISTENTIAL), (e, a, g) -> a)
            .declare("x : ^1", (e, a, g) -> new Binding(e.parameter(), g.existential(0)))
            .push("e <= ^2", (e, a, g) -> new Check(e.body(), g.existential(1)));

    /** 26. {@code G, e <= Top --> G} */
    private static final Rule<?, ?> CHECK_TOP = checking("26", "e <= Top", ANY_TERM, TOP);

    /** 29. {@code G, (/\a. e : A) => w --> G, [forall a. A]w, a, e <= A} */
    private static final Rule<?, ?> INFER_TYPE_ABSTRACTION = inference("29", "(/\\a. e : A) => w", TYPE_ABSTRACTION)
            .resume("[forall a. A]w", (e, j, g) -> e.quantified())
            .declare("a", (e, j, g) -> new TypeVar(e.variable(), Extreme.TOP))
            .push("e <= A", (e, j, g) -> new Check(e.body(), e.type()));

    /** 32. {@code G, e1 e2 => w --> G, e1 => (_ * e2 =>> w)} */
    private static final Rule<?, ?> INFER_APPLICATION = inference("32", "e1 e2 => w", APPLICATION)
            .push("e1 => _ * e2 =>> w", (e, j, g) -> new Infer(e.function(), new ThenApply(e.argument(), j.then())));

    /** 34. {@code G, forall b. B @@ C =>> w --> G, [[C/b]B]w} */
    private static final Rule<?, ?> TYPE_APPLY_FORALL = typeApplication("34", "forall b. B @@ C =>> w", FORALL)
            .resume("[[C/b]B]w", (b, j, g) -> g.open(b, j.argument()));

    /** 37. {@code G, forall a. A * e =>> w --> G, ^a, [^a/a]A * e =>> w} */
    private static final Rule<?, ?> APPLY_FORALL = application("37", "forall a. A * e =>> w", FORALL)
            .declareExistential("^a", 0)
            .push("[^a/a]A * e =>> w", (a, j, g) -> new Apply(g.open(a, g.existential(0)), j.argument(), j.then()));

    /** 38. {@code G, Bot * e =>> w --> G, [Bot]w} */
    private static final Rule<?, ?> APPLY_BOT =
            application("38", "Bot * e =>> w", BOT).resume("[Bot]w", (bot, j, g) -> bot);

    /** 39. {@code G[^a], ^a * e =>> w --> [^1 -> ^2/^a](G[^1, ^2], ^1 -> ^2 * e =>> w)} */
    private static final Rule<?, ?> APPLY_SPLIT = splitting(
                    application("39", "^a * e =>> w", EXISTENTIAL), (a, j, g) -> a)
            .push("^1 -> ^2 * e =>> w", (a, j, g) -> new Apply(freshArrow(g), j.argument(), j.then()));

    static final List<Rule<?, ?>> RULES = List.of(
            SUBSUME,
            CHECK_FORALL,
            SharedRules.CHECK_LAMBDA.named("24"),
            LAMBDA_SPLIT,
            CHECK_TOP,
            SharedRules.INFER_VARIABLE.named("27"),
            SharedRules.INFER_ANNOTATION.named("28"),
            INFER_TYPE_ABSTRACTION,
            SharedRules.INFER_LITERAL.named("30"),
            SharedRules.INFER_LAMBDA.named("31"),
            INFER_APPLICATION,
            SharedRules.INFER_TYPE_APPLICATION.named("33"),
            TYPE_APPLY_FORALL,
            SharedRules.TYPE_APPLY_BOT.named("35"),
            SharedRules.APPLY_ARROW.named("36"),
            APPLY_FORALL,
            APPLY_BOT,
            APPLY_SPLIT);

    private ElementaryTyping() {}
}
