package dev.lemmacheck.properties.superf;

import dev.lemmacheck.properties.common.Subterms;
import dev.lemmacheck.syntax.Fresh;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** The rows of Table 1, from left to right. */
final class Rewrites {
    private Rewrites() {}

    /** M1. A {@code def} or a {@code let rec} is not the table's {@code let}. */
    static Optional<Term> letConversion(Term term, Worklist judgment) {
        return term instanceof Term.Let let && uses(let) > 0
                ? Optional.of(Terms.substitute(let.body(), let.name(), let.value()))
                : Optional.empty();
    }

    /** M1 with the side condition of section 2.8. */
    static Optional<Term> linearLetConversion(Term term, Worklist judgment) {
        return uses(term) == 1 ? letConversion(term, judgment) : Optional.empty();
    }

    /** What is left of that conjecture: inlining moves the term under nothing that would generalise its type. */
    static Optional<Term> amendedLetConversion(Term term, Worklist judgment) {
        return isUsedOnceInPlace(term) ? letConversion(term, judgment) : Optional.empty();
    }

    /** Whether it is a plain {@code let} whose variable occurs once, and under nothing that generalises. */
    static boolean isUsedOnceInPlace(Term term) {
        return uses(term) == 1 && term instanceof Term.Let let && !occursWhereGeneralised(let.name(), let.body());
    }

    /** How often a plain {@code let} uses its variable; 0 for any other term. */
    static long uses(Term term) {
        return term instanceof Term.Let let
                        && !Forms.is(let.value(), SpecialForms.DEF)
                        && !Forms.is(let.value(), SpecialForms.FIX)
                ? Subterms.of(let.body())
                        .filter(new Term.Var(let.name())::equals)
                        .count()
                : 0;
    }

    /** MS2. */
    static Optional<Term> redefineApplication(Term term, Worklist judgment) {
        return term instanceof Term.App app
                ? Optional.of(redex(Term.App::new, app.function(), app.argument(), judgment))
                : Optional.empty();
    }

    /** MS3, with {@code s y x} where the table has {@code s (y x)}. */
    static Optional<Term> reorderArguments(Term term, Worklist judgment) {
        return term instanceof Term.App outer && outer.function() instanceof Term.App inner
                ? Optional.of(redex(
                        (x, y) -> new Term.App(new Term.App(inner.function(), y), x),
                        outer.argument(),
                        inner.argument(),
                        judgment))
                : Optional.empty();
    }

    /** MS4. */
    static Optional<Term> currying(Term term, Worklist judgment) {
        if (!(term instanceof Term.App app) || !Forms.is(app.argument(), Term.Con.PAIR)) {
            return Optional.empty();
        }
        List<Term> parts = Forms.parts(app.argument());
        return Optional.of(redex(
                (x, y) -> new Term.App(app.function(), new Term.Con(Term.Con.PAIR, List.of(x, y))),
                parts.get(0),
                parts.get(1),
                judgment));
    }

    /** MS5. Only an assumption or an annotation gives a type that is an arrow in the syntactic sense that it asks for. */
    static Optional<Term> eta(Term term, Worklist judgment) {
        boolean isArrow = (term instanceof Term.Anno anno && anno.type() instanceof Type.Arrow)
                || (term instanceof Term.Var variable && judgment.typeOf(variable.name()) instanceof Type.Arrow);
        Name x = Fresh.beyond(judgment).name("x");
        return isArrow ? Optional.of(new Term.Lam(x, new Term.App(term, new Term.Var(x)))) : Optional.empty();
    }

    /** S1. */
    static Optional<Term> tailConversion(Term term, Worklist judgment) {
        return term instanceof Term.App app && app.argument() instanceof Term.Var
                ? intoBranches(app.function(), branch -> new Term.App(branch, app.argument()))
                : Optional.empty();
    }

    /** S2. */
    static Optional<Term> headConversion(Term term, Worklist judgment) {
        return term instanceof Term.App app && app.function() instanceof Term.Var
                ? intoBranches(app.argument(), branch -> new Term.App(app.function(), branch))
                : Optional.empty();
    }

    /** S3. */
    static Optional<Term> renameArgument(Term term, Worklist judgment) {
        return isRenaming(term) && term instanceof Term.App app && app.function() instanceof Term.Lam lam
                ? Optional.of(Terms.substitute(lam.body(), lam.parameter(), app.argument()))
                : Optional.empty();
    }

    /** Whether it is {@code (\x. t) y}, where x occurs in t, but under nothing that generalises. */
    static boolean isRenaming(Term term) {
        return term instanceof Term.App app
                && app.argument() instanceof Term.Var
                && app.function() instanceof Term.Lam lam
                && Terms.free(lam.body()).contains(lam.parameter())
                && !occursWhereGeneralised(lam.parameter(), lam.body());
    }

    private static boolean occursWhereGeneralised(Name variable, Term term) {
        return Subterms.of(term)
                .filter(part -> part instanceof Term.Lam
                        || Forms.is(part, SpecialForms.DEF)
                        || Forms.is(part, SpecialForms.FIX))
                .anyMatch(part -> Terms.free(part).contains(variable));
    }

    /** {@code (\x y. body) first second}. */
    private static Term redex(BinaryOperator<Term> body, Term first, Term second, Worklist judgment) {
        Fresh fresh = Fresh.beyond(judgment);
        Name x = fresh.name("x");
        Name y = fresh.name("y");
        Term function = new Term.Lam(x, new Term.Lam(y, body.apply(new Term.Var(x), new Term.Var(y))));
        return new Term.App(new Term.App(function, first), second);
    }

    private static Optional<Term> intoBranches(Term conditional, UnaryOperator<Term> around) {
        if (!Forms.is(conditional, SpecialForms.IF)) {
            return Optional.empty();
        }
        List<Term> parts = Forms.parts(conditional);
        return Optional.of(new Term.Con(
                SpecialForms.IF, List.of(parts.get(0), around.apply(parts.get(1)), around.apply(parts.get(2)))));
    }
}
