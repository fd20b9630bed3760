package dev.lemmacheck.algorithmic.bounded;

import static dev.lemmacheck.algorithmic.worklist.Rules.declaration;
import static dev.lemmacheck.algorithmic.worklist.Rules.subtyping;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.ARROW;
import static dev.lemmacheck.algorithmic.worklist.Shape.DECLARES_EITHER_VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.FORALL;
import static dev.lemmacheck.algorithmic.worklist.Shape.VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.SharedRules.freshArrow;

import dev.lemmacheck.algorithmic.worklist.Context;
import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.SharedRules;
import dev.lemmacheck.syntax.Declaration.SubVar;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Extreme;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;

/** Rules 1 to 16: declarations and subtyping (Figure 5). */
final class BoundedSubtyping {
    /** 1. {@code G, a <: B --> G}, for either kind of variable */
    private static final Rule<?, ?> POP_VARIABLE = declaration("1", "a <: B", DECLARES_EITHER_VARIABLE);

    /** 5. {@code G, a <: a --> G} */
    private static final Rule<?, ?> SAME_VARIABLE = subtyping("5", "a <: a", VARIABLE, VARIABLE)
            .where("one variable", (a, b, g) -> a.name().equals(b.name()));

    /** 7. {@code G, a <: C --> G, B <: C} when {@code a} has bound {@code B}, {@code B /= Top, C /= Top, C /= a} */
    static final Rule<Type.Var, Type> PROMOTE = subtyping("7", "a <: C", VARIABLE, ANY_TYPE)
            .when("C /= Top", (a, c, g) -> c != Extreme.TOP)
            .when("C /= a", (a, c, g) -> !(c instanceof Type.Var b && a.name().equals(b.name())))
            .when("bound(a) /= Top", (a, c, g) -> g.bound(a) != Extreme.TOP)
            .subtype("bound(a) <: C", (a, c, g) -> new Subtype(g.bound(a), c));

    /** 11. {@code G, forall (a <: B). A <: C --> G, ^a, ^a <: B, [^a/a]A <: C} when {@code C} is no forall, nor Top */
    private static final Rule<?, ?> FORALL_LEFT = subtyping("11", "forall (a <: B). A <: C", FORALL, ANY_TYPE)
            .when("C is no forall", (a, c, g) -> !(c instanceof Forall))
            .when("C /= Top", (a, c, g) -> c != Extreme.TOP)
            .declareExistential("^a", 0)
            .subtype("^a <: B", (a, c, g) -> new Subtype(g.existential(0), a.bound()))
            .subtype("[^a/a]A <: C", (a, c, g) -> new Subtype(g.open(a, g.existential(0)), c));

    /**
     * 12. {@code G, forall (a <: B1). A1 <: forall (a <: B2). A2 --> G, ~a <: B1, A1 <: A2, B2 <: B1, B1 <: B2}.
     * The bounds are compared first, as in the proof of Theorem 4.11; the figure has the bodies first.
     */
    static final Rule<Forall, Forall> FORALL_BOTH = subtyping(
                    "12", "forall (a <: B1). A1 <: forall (a <: B2). A2", FORALL, FORALL)
            .declare("~a <: B1", (a, b, g) -> new SubVar(g.variable(a).name(), a.bound()))
            .subtype("A1 <: A2", BoundedSubtyping::bodies)
            .subtype("B2 <: B1", (a, b, g) -> new Subtype(b.bound(), a.bound()))
            .subtype("B1 <: B2", (a, b, g) -> new Subtype(a.bound(), b.bound()));

    /** 13. {@code G, ^a <: t --> {t/^a}G} when {@code ^a} not in {@code t} */
    private static final Rule<?, ?> SOLVE_LEFT = subtyping("13", "^a <: t", EXISTENTIAL, ANY_TYPE)
            .when("t is a monotype", (a, t, g) -> g.isMonotype(t))
            .when("^a not in t", (a, t, g) -> !g.occurs(a, t))
            .solve("{t/^a}", (a, t, g) -> a, (a, t, g) -> t);

    /** 14. {@code G, t <: ^a --> {t/^a}G} when {@code ^a} not in {@code t}, which is no existential variable */
    private static final Rule<?, ?> SOLVE_RIGHT = subtyping("14", "t <: ^a", ANY_TYPE, EXISTENTIAL)
            .when("t is a monotype", (t, a, g) -> g.isMonotype(t))
            .when("^a not in t", (t, a, g) -> !g.occurs(a, t))
            .when("t is no existential variable", (t, a, g) -> !(t instanceof Ex))
            .solve("{t/^a}", (t, a, g) -> a, (t, a, g) -> t);

    /** 15. {@code G, ^a <: A -> B --> {^1 -> ^2/^a}(G, ^1, ^2), ^1 -> ^2 <: A -> B} for no monotype, without ^a */
    private static final Rule<?, ?> SPLIT_LEFT = splitting(
                    subtyping("15", "^a <: A -> B", EXISTENTIAL, ARROW), (a, b, g) -> a)
            .when("A -> B is no monotype", (a, b, g) -> !g.isMonotype(b))
            .when("^a not in A -> B", (a, b, g) -> !g.occurs(a, b))
            .subtype("^1 -> ^2 <: A -> B", (a, b, g) -> new Subtype(freshArrow(g), b));

    /** 16. {@code G, A -> B <: ^a --> {^1 -> ^2/^a}(G, ^1, ^2), A -> B <: ^1 -> ^2} likewise */
    private static final Rule<?, ?> SPLIT_RIGHT = splitting(
                    subtyping("16", "A -> B <: ^a", ARROW, EXISTENTIAL), (b, a, g) -> a)
            .when("A -> B is no monotype", (b, a, g) -> !g.isMonotype(b))
            .when("^a not in A -> B", (b, a, g) -> !g.occurs(a, b))
            .subtype("A -> B <: ^1 -> ^2", (b, a, g) -> new Subtype(b, freshArrow(g)));

    static final List<Rule<?, ?>> RULES = List.of(
            POP_VARIABLE,
            SharedRules.POP_EXISTENTIAL.named("2"),
            SharedRules.POP_BINDING.named("3"),
            SharedRules.SUB_BASE.named("4"),
            SAME_VARIABLE,
            SharedRules.SUB_EXISTENTIAL.named("6"),
            PROMOTE,
            SharedRules.SUB_TOP.named("8"),
            SharedRules.SUB_BOT.named("9"),
            SharedRules.SUB_ARROW.named("10"),
            FORALL_LEFT,
            FORALL_BOTH,
            SOLVE_LEFT,
            SOLVE_RIGHT,
            SPLIT_LEFT,
            SPLIT_RIGHT);

    private BoundedSubtyping() {}

    /** The bodies of two quantifiers, at one fresh variable. */
    static Subtype bodies(Forall left, Forall right, Context g) {
        Type.Var variable = g.variable(left);
        return new Subtype(g.open(left, variable), g.open(right, variable));
    }

    /** {@code {^1 -> ^2/^a}(G, ^1, ^2, ...)}, which rules 15, 16, 20 and 32 have in common. */
    static <A, B> Rule<A, B> splitting(Rule<A, B> rule, Rule.Value<A, B, Ex> variable) {
        return rule.declareExistential("^1", 0)
                .declareExistential("^2", 1)
                .solve("{^1 -> ^2/^a}", variable, (a, b, g) -> freshArrow(g));
    }
}
