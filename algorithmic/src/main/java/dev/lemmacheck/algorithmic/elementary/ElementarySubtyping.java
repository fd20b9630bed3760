package dev.lemmacheck.algorithmic.elementary;

import static dev.lemmacheck.algorithmic.worklist.Rules.declaration;
import static dev.lemmacheck.algorithmic.worklist.Rules.subtyping;
import static dev.lemmacheck.algorithmic.worklist.Shape.ANY_TYPE;
import static dev.lemmacheck.algorithmic.worklist.Shape.ARROW;
import static dev.lemmacheck.algorithmic.worklist.Shape.BASE;
import static dev.lemmacheck.algorithmic.worklist.Shape.DECLARES_SUBTYPE_VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.Shape.DECLARES_TYPE_VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.Shape.EXISTENTIAL;
import static dev.lemmacheck.algorithmic.worklist.Shape.FORALL;
import static dev.lemmacheck.algorithmic.worklist.Shape.VARIABLE;
import static dev.lemmacheck.algorithmic.worklist.SharedRules.freshArrow;

import dev.lemmacheck.algorithmic.worklist.Rule;
import dev.lemmacheck.algorithmic.worklist.SharedRules;
import dev.lemmacheck.syntax.Declaration.SubVar;
import dev.lemmacheck.syntax.Judgment.Subtype;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Extreme;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;

/** Rules 1 to 21: declarations and subtyping (Figure 5). {@code G[a][^b]} says that {@code a} is left of {@code ^b}. */
final class ElementarySubtyping {
    /** 1. {@code G, a --> G} */
    private static final Rule<?, ?> POP_TYPE_VARIABLE = declaration("1", "a", DECLARES_TYPE_VARIABLE);

    /** 3. {@code G, ~a --> G} */
    private static final Rule<?, ?> POP_SUBTYPE_VARIABLE = declaration("3", "~a", DECLARES_SUBTYPE_VARIABLE);

    /** 6. {@code G, a <: a --> G} */
    private static final Rule<?, ?> SAME_TYPE_VARIABLE = subtyping("6", "a <: a", VARIABLE, VARIABLE)
            .where("one variable", (a, b, g) -> a.name().equals(b.name()))
            .where("a type variable", (a, b, g) -> !g.isSubtypeVariable(a));

    /** 7. {@code G, ~a <: ~a --> G} */
    private static final Rule<?, ?> SAME_SUBTYPE_VARIABLE = subtyping("7", "~a <: ~a", VARIABLE, VARIABLE)
            .where("one variable", (a, b, g) -> a.name().equals(b.name()))
            .where("a subtype variable", (a, b, g) -> g.isSubtypeVariable(a));

    /** 11. {@code G, forall a. A <: B --> G, ^a, [^a/a]A <: B} when {@code B} is no forall, {@code B /= Top} */
    private static final Rule<?, ?> FORALL_LEFT = subtyping("11", "forall a. A <: B", FORALL, ANY_TYPE)
            .when("B is no forall", (a, b, g) -> !(b instanceof Forall))
            .when("B /= Top", (a, b, g) -> b != Extreme.TOP)
            .declareExistential("^a", 0)
            .subtype("[^a/a]A <: B", (a, b, g) -> new Subtype(g.open(a, g.existential(0)), b));

    /** 12. {@code G, forall a. A <: forall a. B --> G, ~a, [~a/a]A <: [~a/a]B} */
    private static final Rule<?, ?> FORALL_BOTH = subtyping("12", "forall a. A <: forall a. B", FORALL, FORALL)
            .declare("~a", (a, b, g) -> new SubVar(g.variable(a).name(), Extreme.TOP))
            .subtype(
                    "[~a/a]A <: [~a/a]B", (a, b, g) -> new Subtype(g.open(a, g.variable(a)), g.open(b, g.variable(a))));

    /** 14. {@code G[^a], ^a <: A -> B --> [^1 -> ^2/^a](G[^1, ^2], ^1 -> ^2 <: A -> B)} when ^a not in A -> B */
    private static final Rule<?, ?> SPLIT_LEFT = splitting(
                    subtyping("14", "^a <: A -> B", EXISTENTIAL, ARROW), (a, b, g) -> a)
            .when("^a not in A -> B", (a, b, g) -> !g.occurs(a, b))
            .subtype("^1 -> ^2 <: A -> B", (a, b, g) -> new Subtype(freshArrow(g), b));

    /** 15. {@code G[^a], A -> B <: ^a --> [^1 -> ^2/^a](G[^1, ^2], A -> B <: ^1 -> ^2)} likewise */
    private static final Rule<?, ?> SPLIT_RIGHT = splitting(
                    subtyping("15", "A -> B <: ^a", ARROW, EXISTENTIAL), (b, a, g) -> a)
            .when("^a not in A -> B", (b, a, g) -> !g.occurs(a, b))
            .subtype("A -> B <: ^1 -> ^2", (b, a, g) -> new Subtype(b, freshArrow(g)));

    /** 16. {@code G[^a][^b], ^a <: ^b --> [^a/^b]G[^a][]} */
    private static final Rule<?, ?> EXISTENTIAL_BELOW = subtyping("16", "^a <: ^b", EXISTENTIAL, EXISTENTIAL)
            .when("G[^a][^b]", (a, b, g) -> g.precedes(a, b))
            .solve("[^a/^b]", (a, b, g) -> b, (a, b, g) -> a);

    /** 17. {@code G[^a][^b], ^b <: ^a --> [^a/^b]G[^a][]} */
    private static final Rule<?, ?> EXISTENTIAL_ABOVE = subtyping("17", "^b <: ^a", EXISTENTIAL, EXISTENTIAL)
            .when("G[^a][^b]", (b, a, g) -> g.precedes(a, b))
            .solve("[^a/^b]", (b, a, g) -> b, (b, a, g) -> a);

    /** 18. {@code G[a][^b], a <: ^b --> [a/^b]G[a][]} */
    private static final Rule<?, ?> VARIABLE_BELOW = subtyping("18", "a <: ^b", VARIABLE, EXISTENTIAL)
            .when("a is a monotype", (a, b, g) -> g.isMonotype(a))
            .when("G[a][^b]", (a, b, g) -> g.precedes(a, b))
            .solve("[a/^b]", (a, b, g) -> b, (a, b, g) -> a);

    /** 19. {@code G[a][^b], ^b <: a --> [a/^b]G[a][]} */
    private static final Rule<?, ?> VARIABLE_ABOVE = subtyping("19", "^b <: a", EXISTENTIAL, VARIABLE)
            .when("a is a monotype", (b, a, g) -> g.isMonotype(a))
            .when("G[a][^b]", (b, a, g) -> g.precedes(a, b))
            .solve("[a/^b]", (b, a, g) -> b, (b, a, g) -> a);

    /** 20. {@code G[^b], 1 <: ^b --> [1/^b]G[]} */
    private static final Rule<?, ?> BASE_BELOW =
            subtyping("20", "1 <: ^b", BASE, EXISTENTIAL).solve("[1/^b]", (base, b, g) -> b, (base, b, g) -> base);

    /** 21. {@code G[^b], ^b <: 1 --> [1/^b]G[]} */
    private static final Rule<?, ?> BASE_ABOVE =
            subtyping("21", "^b <: 1", EXISTENTIAL, BASE).solve("[1/^b]", (b, base, g) -> b, (b, base, g) -> base);

    static final List<Rule<?, ?>> RULES = List.of(
            POP_TYPE_VARIABLE,
            SharedRules.POP_EXISTENTIAL.named("2"),
            POP_SUBTYPE_VARIABLE,
            SharedRules.POP_BINDING.named("4"),
            SharedRules.SUB_BASE.named("5"),
            SAME_TYPE_VARIABLE,
            SAME_SUBTYPE_VARIABLE,
            SharedRules.SUB_TOP.named("8"),
            SharedRules.SUB_BOT.named("9"),
            SharedRules.SUB_ARROW.named("10"),
            FORALL_LEFT,
            FORALL_BOTH,
            SharedRules.SUB_EXISTENTIAL.named("13"),
            SPLIT_LEFT,
            SPLIT_RIGHT,
            EXISTENTIAL_BELOW,
            EXISTENTIAL_ABOVE,
            VARIABLE_BELOW,
            VARIABLE_ABOVE,
            BASE_BELOW,
            BASE_ABOVE);

    private ElementarySubtyping() {}

    /** {@code [^1 -> ^2/^a](G[^1, ^2], ...)}, which rules 14, 15, 25 and 39 have in common. */
    static <A, B> Rule<A, B> splitting(Rule<A, B> rule, Rule.Value<A, B, Ex> variable) {
        return rule.insertExistential("^1", 0)
                .insertExistential("^2", 1)
                .solve("[^1 -> ^2/^a]", variable, (a, b, g) -> freshArrow(g));
    }
}
