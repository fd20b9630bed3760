package dev.lemmacheck.declarative.common;

import static dev.lemmacheck.declarative.Premises.applies;
import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.guess;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.none;
import static dev.lemmacheck.declarative.Premises.provided;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.typeApplies;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.unmet;
import static dev.lemmacheck.declarative.Premises.yields;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/** Rules that are the same in two or three of the papers. Each calculus gives them its paper's names. */
@API(status = API.Status.INTERNAL)
public final class SharedRules {
    private SharedRules() {}

    /** {@code 1 <: 1}, and so for the other base types. */
    public static final Rule SUB_BASE =
            Rule.subtype("<=Unit", "1 <: 1", Shape.BASE, Shape.BASE, (context, a, b) -> provided(a == b));

    /** {@code A <: Top}. */
    public static final Rule SUB_TOP =
            Rule.subtype("<=Top", "A <: Top", Shape.ANY, Shape.TOP, (context, a, b) -> none());

    /** {@code Bot <: A}. */
    public static final Rule SUB_BOT =
            Rule.subtype("<=Bot", "Bot <: A", Shape.BOT, Shape.ANY, (context, a, b) -> none());

    /** {@code a <: a}, for a variable of either kind. */
    public static final Rule SUB_VAR = reflexive("<=Var", "a <: a", Declaration.Rigid.class);

    /** {@code A1 -> A2 <: B1 -> B2} if {@code B1 <: A1} and {@code A2 <: B2}. */
    public static final Rule SUB_ARROW = Rule.subtype(
            "<=->",
            "A1 -> A2 <: B1 -> B2 if B1 <: A1, A2 <: B2",
            Shape.ARROW,
            Shape.ARROW,
            (context, a, b) -> subtype(b.from(), a.from()).and(subtype(a.to(), b.to())));

    /** {@code x => A} if {@code x : A} is in the context. */
    public static final Rule VAR =
            Rule.infer("Var", "x => A if x : A is in the context", Term.Var.class, (context, x) -> {
                Type type = context.typeOf(x.name());
                return type == null ? unmet() : yields(type);
            });

    /** {@code () => 1}, and so for the other literals. */
    public static final Rule LITERAL =
            Rule.infer("Unit", "() => 1", Term.Literal.class, (context, literal) -> yields(literal.type()));

    /** {@code (e : A) => A} if {@code e <= A}. */
    public static final Rule ANNO = Rule.infer(
            "Anno",
            "(e : A) => A if e <= A",
            Term.Anno.class,
            (context, e) -> checks(e.term(), e.type()).and(yields(e.type())));

    /** {@code e <= B} if {@code e => A} and {@code A <: B}. */
    public static final Rule SUB = Rule.check(
            "Sub",
            "e <= B if e => A, A <: B",
            Term.class,
            Shape.ANY,
            (context, e, b) -> infers(e).then(a -> subtype(a, b)));

    /** {@code \x. e <= A -> B} if {@code x : A |- e <= B}. */
    public static final Rule LAM = Rule.check(
            "Lam",
            "\\x. e <= A -> B if x : A |- e <= B",
            Term.Lam.class,
            Shape.ARROW,
            (context, lam, type) -> under(lam.parameter(), type.from(), checks(lam.body(), type.to())));

    /** {@code \x. e => t1 -> t2} if {@code x : t1 |- e <= t2}, for monotypes t1 and t2. */
    public static final Rule LAM_MONO = Rule.infer(
            "LamMono",
            "\\x. e => t1 -> t2 if x : t1 |- e <= t2",
            Term.Lam.class,
            (context, lam) -> guess(from -> guess(
                    to -> under(lam.parameter(), from, checks(lam.body(), to)).and(yields(new Type.Arrow(from, to))))));

    /** {@code /\(a <: B). e : A => forall (a <: B). A} if {@code a <: B |- e <= A}. */
    public static Rule typeAbstraction(String name, String text) {
        return Rule.infer(
                name,
                text,
                Term.TLam.class,
                (context, e) -> under(new Declaration.TypeVar(e.variable(), e.bound()), checks(e.body(), e.type()))
                        .and(yields(e.quantified())));
    }

    /** {@code e <= forall a. A} if {@code a |- e <= A}. */
    public static final Rule FORALL_INTRO =
            Rule.check("ForallI", "e <= forall a. A if a |- e <= A", Term.class, Shape.FORALL, (context, e, type) -> {
                Type.Var a = fresh(context, type);
                return under(new Declaration.TypeVar(a.name(), type.bound()), checks(e, type.open(a)));
            });

    /** {@code e1 e2 => C} if {@code e1 => A} and {@code A * e2 =>> C}. */
    public static final Rule APP = Rule.infer(
            "App",
            "e1 e2 => C if e1 => A, A * e2 =>> C",
            Term.App.class,
            (context, e) -> infers(e.function()).then(a -> applies(a, e.argument())));

    /** {@code A -> C * e =>> C} if {@code e <= A}. */
    public static final Rule APPLY_ARROW = Rule.apply(
            "ArrowApp",
            "A -> C * e =>> C if e <= A",
            Shape.ARROW,
            (context, arrow, e) -> checks(e, arrow.from()).and(yields(arrow.to())));

    /** {@code forall a. A * e =>> C} if {@code [t/a]A * e =>> C} for some monotype t. */
    public static final Rule APPLY_FORALL = Rule.apply(
            "ForallApp",
            "forall a. A * e =>> C if [t/a]A * e =>> C",
            Shape.FORALL,
            (context, forall, e) -> guess(t -> applies(forall.open(t), e)));

    /** {@code e @B => C} if {@code e => A} and {@code A @@ B =>> C}. */
    public static final Rule TYPE_APP = Rule.infer(
            "TApp",
            "e @B => C if e => A, A @@ B =>> C",
            Term.TApp.class,
            (context, e) -> infers(e.term()).then(a -> typeApplies(a, e.argument())));

    /** {@code Bot @@ B =>> Bot}. */
    public static final Rule TYPE_APPLY_BOT =
            Rule.typeApply("TAppBot", "Bot @@ B =>> Bot", Shape.BOT, (context, bot, argument) -> yields(bot));

    /** {@code forall a. A @@ B =>> [B/a]A}. */
    public static final Rule TYPE_APPLY_FORALL = Rule.typeApply(
            "TAppForall",
            "forall a. A @@ B =>> [B/a]A",
            Shape.FORALL,
            (context, forall, argument) -> yields(forall.open(argument)));

    /** {@code a <: a} if the context declares {@code a} as a variable of this kind. */
    public static Rule reflexive(String name, String text, Class<? extends Declaration.Rigid> kind) {
        return Rule.subtype(
                name,
                text,
                Shape.VARIABLE,
                Shape.VARIABLE,
                (context, a, b) -> provided(a.name().equals(b.name()) && kind.isInstance(context.rigid(a.name()))));
    }

    /** {@code forall a. A <: B} if {@code [t/a]A <: B} for some monotype t, where B has the given shape. */
    public static Rule forallLeft(String name, String sideCondition, Shape<Type> right) {
        return Rule.subtype(
                name,
                "forall a. A <: B if [t/a]A <: B" + sideCondition,
                Shape.FORALL,
                right,
                (context, a, b) -> guess(t -> subtype(a.open(t), b)));
    }
}
