package dev.lemmacheck.properties.bounded;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.guess;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.yields;
import static dev.lemmacheck.syntax.Type.Extreme.BOT;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.Premises;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.declarative.bounded.BoundedSpecifications;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.common.SpecificationMutants;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;

/** Faults in Figures 2 and 3. */
final class BoundedSpecificationMutants {
    private BoundedSpecificationMutants() {}

    /** What the rule for two quantifiers declares, given the variable's name and the two bounds. */
    private interface Opening {
        Declaration declare(Name variable, Type left, Type right);
    }

    static List<Mutant> all() {
        return new SpecificationMutants(BoundedSpecifications.bounded())
                .droppingEachRule()
                .droppingOrReversing("<=VarTrans", 0)
                .droppingOrReversing("<=->", 0, 1)
                .droppingOrReversing("<=ForallL", 0, 1)
                .droppingOrReversing("<=Forall", 0, 1, 2)
                .droppingOrReversing("<=Sub", 1)
                .dropping("=>Anno", 0)
                .dropping("=>LamMono", 0)
                .dropping("<=Lam", 0)
                .dropping("<=LamTop", 0)
                .dropping("=>TLam", 0)
                .dropping("=>App", 2)
                .droppingOrReversing("|>Forall", 0)
                .droppingOrReversing("@@Forall", 0)
                .replacing(
                        "le-forall-l-against-forall",
                        "lacks its side condition",
                        Rule.subtype(
                                "<=ForallL",
                                "forall (a <: B). A <: C if t <: B, [t/a]A <: C",
                                Shape.FORALL,
                                Shape.ANY,
                                (context, a, c) ->
                                        guess(t -> subtype(t, a.bound()).and(subtype(a.open(t), c)))))
                .replacing(
                        "le-forall-type-variable",
                        "declares a type variable, not a subtype variable",
                        quantifiers("a <: B2", (a, left, right) -> new Declaration.TypeVar(a, right)))
                .replacing(
                        "le-forall-forgets-bound",
                        "declares its variable with no bound",
                        quantifiers("~a", (a, left, right) -> new Declaration.SubVar(a, TOP)))
                .replacing(
                        "le-forall-left-bound",
                        "declares its variable with the left bound",
                        quantifiers("~a <: B1", (a, left, right) -> new Declaration.SubVar(a, left)))
                .equivalent(
                        "le-forall-left-bound",
                        "The other premises make the two bounds equivalent, and a subtype"
                                + " variable's bound is only ever used on the left of a subtyping judgment.")
                .replacing(
                        "le-lam-top-binds-top",
                        "binds its parameter at Top",
                        Rule.check(
                                "<=LamTop",
                                "\\x. e <= Top if x : Top |- e <= Top",
                                Term.Lam.class,
                                Shape.TOP,
                                (context, lam, top) -> under(lam.parameter(), TOP, checks(lam.body(), TOP))))
                .replacing(
                        "match-bot-domain",
                        "gives Bot -> Bot",
                        Rule.match(
                                "|>Bot",
                                "Bot |> Bot -> Bot",
                                Shape.BOT,
                                (context, bot) -> yields(new Type.Arrow(BOT, BOT))))
                .guessing(
                        "bounded-var-mono",
                        "every type variable",
                        (context, variable) -> variable instanceof Declaration.TypeVar)
                .guessing(
                        "subtype-var-mono",
                        "a subtype variable with no bound",
                        (context, variable) -> variable.bound() == TOP)
                .guessing("no-var-mono", "no variable", (context, variable) -> false)
                .list();
    }

    private static Rule quantifiers(String declared, Opening opening) {
        return Rule.subtype(
                "<=Forall",
                "forall (a <: B1). A1 <: forall (a <: B2). A2 if B1 <: B2, B2 <: B1, " + declared + " |- A1 <: A2",
                Shape.FORALL,
                Shape.FORALL,
                (context, left, right) -> {
                    Type.Var a = fresh(context, right);
                    Premises bodies = subtype(left.open(a), right.open(a));
                    return subtype(left.bound(), right.bound())
                            .and(subtype(right.bound(), left.bound()))
                            .and(under(opening.declare(a.name(), left.bound(), right.bound()), bodies));
                });
    }
}
