package dev.lemmacheck.declarative.bounded;

import static dev.lemmacheck.declarative.Premises.applies;
import static dev.lemmacheck.declarative.Premises.fresh;
import static dev.lemmacheck.declarative.Premises.guess;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.matches;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.unmet;
import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;

/**
 * The second reduction of declarative worklists (section 4.3), which follows the algorithm's rules but guesses
 * monotypes. The paper leaves it to an extended version, so this is a reconstruction from Figures 5 and 6. With no
 * existential variable to share, the judgments that a step pushes reduce independently, and stand here as its
 * premises. These are the steps that differ from Figures 2 and 3.
 */
final class WorklistReduction {
    /** Rule 7: {@code a <: C --> B <: C} when a has bound B, B and C are not Top, and C is not a. */
    private static final Rule PROMOTE = Rule.subtype(
            "<=VarTrans",
            "a <: C --> B <: C when a has bound B, B /= Top, C /= Top, C /= a",
            Shape.VARIABLE,
            Shape.NO_TOP,
            // A variable with a bound is no monotype, so an open guess for C cannot become a.
            (context, a, c) ->
                    BoundedRules.promoted(context, a, b -> b == TOP || a.equals(c) ? unmet() : subtype(b, c)));

    /** Rule 11: {@code forall (a <: B). A <: C --> t <: B, [t/a]A <: C} when C is no forall and not Top. */
    private static final Rule INSTANTIATE = Rule.subtype(
            "<=ForallL",
            "forall (a <: B). A <: C --> t <: B, [t/a]A <: C when C is no forall, C /= Top",
            Shape.FORALL,
            Shape.NO_FORALL_OR_TOP,
            (context, a, c) -> guess(t -> subtype(a.open(t), c).and(subtype(t, a.bound()))));

    /** Rule 12: all three judgments stand under the left bound. */
    private static final Rule QUANTIFIERS = Rule.subtype(
            "<=Forall",
            "forall (a <: B1). A1 <: forall (a <: B2). A2 --> ~a <: B1, A1 <: A2, B2 <: B1, B1 <: B2",
            Shape.FORALL,
            Shape.FORALL,
            (context, left, right) -> {
                Type.Var a = fresh(context, left);
                return under(
                        new Declaration.SubVar(a.name(), left.bound()),
                        subtype(left.bound(), right.bound())
                                .and(subtype(right.bound(), left.bound()))
                                .and(subtype(left.open(a), right.open(a))));
            });

    /** Rule 17: {@code e <= B --> e => _ <: B} when e is no lambda. */
    private static final Rule SUBSUME = Rule.check(
            "<=Sub",
            "e <= B --> e => _ <: B when e is no lambda",
            Term.class,
            Shape.ANY,
            (context, e, b) -> e instanceof Term.Lam ? unmet() : infers(e).then(a -> subtype(a, b)));

    /** Rule 25: {@code e1 e2 => w --> e1 => _ |> _ * e2 =>> w}. */
    private static final Rule APPLICATION = Rule.infer(
            "=>App",
            "e1 e2 => w --> e1 => _ |> _ * e2 =>> w",
            Term.App.class,
            (context, e) -> infers(e.function()).then(a -> matches(a).then(arrow -> applies(arrow, e.argument()))));

    private WorklistReduction() {}

    static RuleSystem from(RuleSystem bounded) {
        return bounded.replacing(PROMOTE)
                .replacing(INSTANTIATE)
                .replacing(QUANTIFIERS)
                .replacing(SUBSUME)
                .replacing(APPLICATION);
    }
}
