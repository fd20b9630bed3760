package dev.lemmacheck.algorithmic.worklist;

import static dev.lemmacheck.algorithmic.worklist.Rules.application;
import static dev.lemmacheck.algorithmic.worklist.Rules.checking;
import static dev.lemmacheck.algorithmic.worklist.Rules.declaration;
import static dev.lemmacheck.algorithmic.worklist.Rules.inference;
import static dev.lemmacheck.algorithmic.worklist.Rules.subtyping;
import static dev.lemmacheck.algorithmic.worklist.Rules.typeApplication;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANNOTATION;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.ARROW;
import static dev.lemmacheck.algorithmic.worklist.Shape.BASE;
import static dev.lemmacheck.algorithmic.worklist.Shape.BOT;
import static dev.lemmacheck.algorithmic.worklist.Shape.DECLARES_EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.DECLARES_TERM_VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.LAMBDA;
import static dev.lemmacheck.algorithmic.worklist.Shape.LITERAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.TERM_VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.Shape.TOP;
import static dev.lemmacheck.algorithmic.worklist.Shape.TYPE_APPLICATION;

import dev.lemmacheck.syntax.Continuation.ThenTypeApply;
import dev.lemmacheck.syntax.Declaration.Binding;
import dev.lemmacheck.syntax.Judgment.Check;
import dev.lemmacheck.syntax.Judgment.Infer;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/** The rules that several papers print alike. Each algorithm gives them its own numbers, by {@link Rule#named}. */
@API(status = API.Status.INTERNAL)
public final class SharedRules {
    /** {@code G, ^a --> G} */
    public static final Rule<?, ?> POP_EXISTENTIAL = declaration("pop-existential", "^a", DECLARES_EXISTENTIAL);

    /** {@code G, x : A --> G} */
    public static final Rule<?, ?> POP_BINDING = declaration("pop-binding", "x : A", DECLARES_TERM_VARIABLE);

    /** {@code G, 1 <: 1 --> G}, and likewise for the other base types. */
    public static final Rule<?, ?> SUB_BASE =
            subtyping("sub-base", "1 <: 1", BASE, BASE).where("one base type", (a, b, g) -> a == b);

    /** {@code G, ^a <: ^a --> G} */
    public static final Rule<?, ?> SUB_EXISTENTIAL = subtyping("sub-existential", "^a <: ^a", EXISTENTIAL, EXISTENTIAL)
            .where("one variable", (a, b, g) -> a.name().equals(b.name()));

    /** {@code G, A <: Top --> G} */
    public static final Rule<?, ?> SUB_TOP = subtyping("sub-top", "A <: Top", ANY_TYPE, TOP);

    /** {@code G, Bot <: A --> G} */
    public static final Rule<?, ?> SUB_BOT = subtyping("sub-bot", "Bot <: A", BOT, ANY_TYPE);

    /** {@code G, A1 -> A2 <: B1 -> B2 --> G, A2 <: B2, B1 <: A1} */
    public static final Rule<?, ?> SUB_ARROW = subtyping("sub-arrow", "A1 -> A2 <: B1 -> B2", ARROW, ARROW)
            .subtype("A2 <: B2", (a, b, g) -> new Subtype(a.to(), b.to()))
            .subtype("B1 <: A1", (a, b, g) -> new Subtype(b.from(), a.from()));

    /** {@code G, \x. e <= A -> B --> G, x : A, e <= B} */
    public static final Rule<?, ?> CHECK_LAMBDA = checking("check-lambda", "\\x. e <= A -> B", LAMBDA, ARROW)
            .declare("x : A", (e, a, g) -> new Binding(e.parameter(), a.from()))
            .push("e <= B", (e, a, g) -> new Check(e.body(), a.to()));

    /** {@code G, x => w --> G, [A]w} when {@code x : A} is in {@code G} */
    public static final Rule<?, ?> INFER_VARIABLE =
            inference("infer-variable", "x => w", TERM_VARIABLE).resume("[G(x)]w", (x, j, g) -> g.typeOf(x.name()));

    /** {@code G, (e : A) => w --> G, [A]w, e <= A} */
    public static final Rule<?, ?> INFER_ANNOTATION = inference("infer-annotation", "(e : A) => w", ANNOTATION)
            .resume("[A]w", (e, j, g) -> e.type())
            .push("e <= A", (e, j, g) -> new Check(e.term(), e.type()));

    /** {@code G, () => w --> G, [1]w}, and likewise for the other literals. */
    public static final Rule<?, ?> INFER_LITERAL =
            inference("infer-literal", "() => w", LITERAL).resume("[1]w", (e, j, g) -> e.type());

    /** {@code G, \x. e => w --> G, ^a, ^b, [^a -> ^b]w, x : ^a, e <= ^b} */
    public static final Rule<?, ?> INFER_LAMBDA = inference("infer-lambda", "\\x. e => w", LAMBDA)
            .declareExistential("^a", 0)
            .declareExistential("^b", 1)
            .resume("[^a -> ^b]w", (e, j, g) -> freshArrow(g))
            .declare("x : ^a", (e, j, g) -> new Binding(e.parameter(), g.existential(0)))
            .push("e <= ^b", (e, j, g) -> new Check(e.body(), g.existential(1)));

    /** {@code G, e @A => w --> G, e => (_ @@ A =>> w)} */
    public static final Rule<?, ?> INFER_TYPE_APPLICATION = inference(
                    "infer-type-application", "e @A => w", TYPE_APPLICATION)
            .push("e => _ @@ A =>> w", (e, j, g) -> new Infer(e.term(), new ThenTypeApply(e.argument(), j.then())));

    /** {@code G, A -> B * e =>> w --> G, [B]w, e <= A} */
    public static final Rule<?, ?> APPLY_ARROW = application("apply-arrow", "A -> B * e =>> w", ARROW)
            .resume("[B]w", (a, j, g) -> a.to())
            .push("e <= A", (a, j, g) -> new Check(j.argument(), a.from()));

    /** {@code G, Bot @@ A =>> w --> G, [Bot]w} */
    public static final Rule<?, ?> TYPE_APPLY_BOT =
            typeApplication("type-apply-bot", "Bot @@ A =>> w", BOT).resume("[Bot]w", (bot, j, g) -> bot);

    private SharedRules() {}

    /** {@code ^1 -> ^2}, of the first two fresh variables. */
    public static Type.Arrow freshArrow(Context g) {
        return new Type.Arrow(g.existential(0), g.existential(1));
    }
}
