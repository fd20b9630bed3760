package dev.lemmacheck.declarative.bounded;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.guess;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.matches;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.typeApplies;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.unmet;
import static dev.lemmacheck.declarative.Premises.yields;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.Premises;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.common.SharedRules;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.Function;

/** Figures 2 and 3. */
final class BoundedRules {
    /** {@code a <: C} if {@code a} has bound B and {@code B <: C}. */
    private static final Rule SUB_VAR_TRANS = Rule.subtype(
            "<=VarTrans",
            "a <: C if a has bound B, B <: C",
            Shape.VARIABLE,
            Shape.ANY,
            (context, a, c) -> promoted(context, a, b -> subtype(b, c)));

    /** {@code forall (a <: B). A <: C} if C is no forall and, for some t, {@code t <: B} and {@code [t/a]A <: C}. */
    private static final Rule SUB_FORALL_LEFT = Rule.subtype(
            "<=ForallL",
            "forall (a <: B). A <: C if t <: B, [t/a]A <: C, C is no forall",
            Shape.FORALL,
            Shape.NO_FORALL,
            (context, a, c) -> instantiated(a, body -> subtype(body, c)));

    /** {@code forall (a <: B1). A1 <: forall (a <: B2). A2} if the bounds are equivalent and {@code A1 <: A2}. */
    private static final Rule SUB_FORALL = Rule.subtype(
            "<=Forall",
            "forall (a <: B1). A1 <: forall (a <: B2). A2 if B1 <: B2, B2 <: B1, ~a <: B2 |- A1 <: A2",
            Shape.FORALL,
            Shape.FORALL,
            (context, left, right) -> {
                Type.Var a = fresh(context, right);
                return subtype(left.bound(), right.bound())
                        .and(subtype(right.bound(), left.bound()))
                        .and(under(
                                new Declaration.SubVar(a.name(), right.bound()), subtype(left.open(a), right.open(a))));
            });

    /** {@code \x. e <= Top} if {@code x : Bot |- e <= Top}. */
    private static final Rule LAM_TOP = Rule.check(
            "<=LamTop",
            "\\x. e <= Top if x : Bot |- e <= Top",
            Term.Lam.class,
            Shape.TOP,
            (context, lam, top) -> under(lam.parameter(), BOT, checks(lam.body(), TOP)));

    /** {@code e1 e2 => C} if {@code e1 => A}, {@code A |> B -> C} and {@code e2 <= B}. */
    private static final Rule APP = Rule.infer(
            "=>App",
            "e1 e2 => C if e1 => A, A |> B -> C, e2 <= B",
            Term.App.class,
            (context, e) -> infers(e.function())
                    .then(a -> matches(a)
                            .then(matched -> Shape.ARROW.inspect(
                                    matched,
                                    arrow -> checks(e.argument(), arrow.from()).and(yields(arrow.to()))))));

    /** {@code Bot |> Top -> Bot}. */
    private static final Rule MATCH_BOT =
            Rule.match("|>Bot", "Bot |> Top -> Bot", Shape.BOT, (context, bot) -> yields(new Type.Arrow(TOP, BOT)));

    /** {@code A -> B |> A -> B}. */
    private static final Rule MATCH_ARROW =
            Rule.match("|>->", "A -> B |> A -> B", Shape.ARROW, (context, arrow) -> yields(arrow));

    /** {@code forall (a <: B). A |> C -> D} if, for some t, {@code t <: B} and {@code [t/a]A |> C -> D}. */
    private static final Rule MATCH_FORALL = Rule.match(
            "|>Forall",
            "forall (a <: B). A |> C -> D if t <: B, [t/a]A |> C -> D",
            Shape.FORALL,
            (context, forall) -> instantiated(forall, Premises::matches));

    /** {@code a |> C -> D} if {@code a} has bound B and {@code B |> C -> D}. */
    private static final Rule MATCH_VAR = Rule.match(
            "|>Var",
            "a |> C -> D if a has bound B, B |> C -> D",
            Shape.VARIABLE,
            (context, a) -> promoted(context, a, Premises::matches));

    /** {@code forall (a <: B). A @@ C =>> [C/a]A} if {@code C <: B}. */
    private static final Rule TYPE_APPLY_FORALL = Rule.typeApply(
            "@@Forall",
            "forall (a <: B). A @@ C =>> [C/a]A if C <: B",
            Shape.FORALL,
            (context, forall, c) -> subtype(c, forall.bound()).and(yields(forall.open(c))));

    /** {@code a @@ B =>> C} if {@code a} has bound A and {@code A @@ B =>> C}. */
    private static final Rule TYPE_APPLY_VAR = Rule.typeApply(
            "@@Var",
            "a @@ B =>> C if a has bound A, A @@ B =>> C",
            Shape.VARIABLE,
            (context, a, b) -> promoted(context, a, bound -> typeApplies(bound, b)));

    static final List<Rule> ALL = List.of(
            SharedRules.SUB_BASE,
            SharedRules.SUB_TOP,
            SharedRules.SUB_BOT,
            SharedRules.SUB_VAR,
            SUB_VAR_TRANS,
            SharedRules.SUB_ARROW,
            SUB_FORALL_LEFT,
            SUB_FORALL,
            SharedRules.VAR.named("=>Var"),
            SharedRules.SUB.named("<=Sub"),
            SharedRules.ANNO.named("=>Anno"),
            SharedRules.LAM_MONO.named("=>LamMono"),
            SharedRules.LAM.named("<=Lam"),
            LAM_TOP,
            SharedRules.LITERAL.named("=>Unit"),
            SharedRules.typeAbstraction("=>TLam", "/\\(a <: B). e : A => forall (a <: B). A if a <: B |- e <= A"),
            APP,
            SharedRules.TYPE_APP.named("=>TApp"),
            MATCH_BOT,
            MATCH_ARROW,
            MATCH_FORALL,
            MATCH_VAR,
            SharedRules.TYPE_APPLY_BOT.named("@@Bot"),
            TYPE_APPLY_FORALL,
            TYPE_APPLY_VAR);

    /** How a declarative worklist reduces an application judgment, which Figure 3 does not have. */
    static final Rule APPLY = SharedRules.APPLY_ARROW.named("*->");

    private BoundedRules() {}

    /** The premises for the variable's bound. */
    static Premises promoted(Worklist context, Type.Var variable, Function<Type, Premises> rest) {
        Declaration.Rigid declaration = context.rigid(variable.name());
        return declaration == null ? unmet() : rest.apply(declaration.bound());
    }

    /** For some monotype t within the bound, the premises for the body at t. */
    static Premises instantiated(Type.Forall forall, Function<Type, Premises> rest) {
        return guess(t -> subtype(t, forall.bound()).and(rest.apply(forall.open(t))));
    }
}
