package dev.lemmacheck.declarative.elementary;

import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.none;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.yields;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.common.SharedRules;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Figure 3. */
final class ElementaryRules {
    /** {@code forall a. A <: forall a. B} if {@code ~a |- A <: B}. */
    static final Rule SUB_FORALL = Rule.subtype(
            "<=Forall",
            "forall a. A <: forall a. B if ~a |- A <: B",
            Shape.FORALL,
            Shape.FORALL,
            (context, left, right) -> {
                Type.Var a = fresh(context, right);
                return under(new Declaration.SubVar(a.name(), Type.Extreme.TOP), subtype(left.open(a), right.open(a)));
            });

    /** {@code e <= B} if {@code e => A}, {@code A <: B} and B is no forall, as the prose and the proofs have it. */
    private static final Rule SUB = Rule.check(
            "DSub",
            "e <= B if e => A, A <: B, B is no forall",
            Term.class,
            Shape.NO_FORALL,
            (context, e, b) -> infers(e).then(a -> subtype(a, b)));

    /** The same with the side condition on A, as the figure has it. */
    static final Rule SUB_AS_PRINTED = Rule.check(
            "DSub",
            "e <= B if e => A, A <: B, A is no forall",
            Term.class,
            Shape.ANY,
            (context, e, b) -> infers(e).then(inferred -> Shape.NO_FORALL.inspect(inferred, a -> subtype(a, b))));

    /** {@code e <= Top}, for any well-scoped term. */
    private static final Rule CHECK_TOP =
            Rule.check("DTop", "e <= Top", Term.class, Shape.TOP, (context, e, top) -> none());

    /** {@code Bot * e =>> Bot}, for any well-scoped term. */
    private static final Rule APPLY_BOT =
            Rule.apply("DBotApp", "Bot * e =>> Bot", Shape.BOT, (context, bot, e) -> yields(bot));

    static final List<Rule> ALL = List.of(
            SharedRules.SUB_BASE,
            SharedRules.SUB_TOP,
            SharedRules.SUB_BOT,
            SharedRules.reflexive("<=Var", "a <: a", Declaration.TypeVar.class),
            SharedRules.reflexive("<=SVar", "~a <: ~a", Declaration.SubVar.class),
            SharedRules.forallLeft("<=ForallL", ", B is no forall, B is not Top", Shape.NO_FORALL_OR_TOP),
            SUB_FORALL,
            SharedRules.SUB_ARROW,
            SharedRules.VAR.named("DVar"),
            SUB,
            SharedRules.ANNO.named("DAnno"),
            SharedRules.LAM_MONO.named("D->I=>"),
            SharedRules.FORALL_INTRO.named("DForallI"),
            SharedRules.LAM.named("D->I"),
            SharedRules.LITERAL.named("D1I=>"),
            SharedRules.APP.named("D->E"),
            CHECK_TOP,
            SharedRules.APPLY_ARROW.named("D->App"),
            // The figure's two rules for e @B share the premise e => A. It is factored out, as in the paper's
            // worklists.
            SharedRules.TYPE_APP.named("DTA"),
            SharedRules.TYPE_APPLY_BOT.named("DTABot"),
            SharedRules.APPLY_FORALL.named("DForallApp"),
            SharedRules.typeAbstraction("DSTV", "/\\a. e : A => forall a. A if a |- e <= A"),
            SharedRules.TYPE_APPLY_FORALL.named("DTAForall"),
            APPLY_BOT);

    private ElementaryRules() {}
}
