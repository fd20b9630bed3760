package dev.lemmacheck.declarative.dk;

import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.provided;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.common.SharedRules;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Figures 3 and 4. */
final class DkRules {
    /** {@code A <: forall b. B} if {@code b |- A <: B}. */
    private static final Rule SUB_FORALL_RIGHT = Rule.subtype(
            "<=ForallR", "A <: forall b. B if b |- A <: B", Shape.ANY, Shape.FORALL, (context, a, forall) -> {
                Type.Var b = fresh(context, forall);
                return under(new Declaration.TypeVar(b.name(), forall.bound()), subtype(a, forall.open(b)));
            });

    /** {@code () <= 1}, and so for the other literals. */
    private static final Rule CHECK_LITERAL = Rule.check(
            "Decl1I",
            "() <= 1",
            Term.Literal.class,
            Shape.BASE,
            (context, literal, type) -> provided(literal.type() == type));

    static final List<Rule> ALL = List.of(
            SharedRules.SUB_VAR,
            SharedRules.SUB_BASE,
            SharedRules.SUB_ARROW,
            SharedRules.forallLeft("<=ForallL", "", Shape.ANY),
            SUB_FORALL_RIGHT,
            SharedRules.VAR.named("DeclVar"),
            SharedRules.SUB.named("DeclSub"),
            SharedRules.ANNO.named("DeclAnno"),
            CHECK_LITERAL,
            SharedRules.LITERAL.named("Decl1I=>"),
            SharedRules.FORALL_INTRO.named("DeclForallI"),
            SharedRules.APPLY_FORALL.named("DeclForallApp"),
            SharedRules.LAM.named("Decl->I"),
            SharedRules.LAM_MONO.named("Decl->I=>"),
            SharedRules.APP.named("Decl->E"),
            SharedRules.APPLY_ARROW.named("Decl->App"));

    private DkRules() {}
}
