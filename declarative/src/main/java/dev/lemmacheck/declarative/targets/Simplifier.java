package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.function.Predicate;

/** Reduces the redexes that elaboration added, and none that the source term had. */
final class Simplifier {
    private final Binders binders;

    Simplifier(Binders binders) {
        this.binders = binders;
    }

    TargetTerm simplify(TargetTerm term) {
        return reduce(renameBinder(term.map(type -> type, this::simplify)));
    }

    /** Two branches of a derivation may declare one name, and reduction can move one into the other. */
    private TargetTerm renameBinder(TargetTerm term) {
        if (term instanceof TargetTerm.TLam lam) {
            Name fresh = binders.like(lam.variable());
            return new TargetTerm.TLam(fresh, lam.bound(), lam.body().rename(lam.variable(), fresh));
        }
        if (term instanceof TargetTerm.Lam lam && Binders.isEvidence(lam.parameter())) {
            Name fresh = binders.like(lam.parameter());
            TargetTerm body = substitute(lam.body(), new TargetTerm.Var(lam.parameter()), new TargetTerm.Var(fresh));
            return new TargetTerm.Lam(fresh, lam.type(), body);
        }
        return term;
    }

    /** Simplifies a term whose parts are simple. */
    private static TargetTerm reduce(TargetTerm term) {
        if (term instanceof TargetTerm.App app
                && app.function() instanceof TargetTerm.Lam lam
                && Binders.isCoerced(lam.parameter())) {
            return substitute(lam.body(), new TargetTerm.Var(lam.parameter()), app.argument());
        }
        if (term instanceof TargetTerm.Lam lam
                && Binders.isAdded(lam.parameter())
                && lam.body() instanceof TargetTerm.App app
                && app.argument().equals(new TargetTerm.Var(lam.parameter()))
                && !holds(app.function(), type -> false, app.argument()::equals)) {
            return app.function();
        }
        if (term instanceof TargetTerm.TLam lam
                && lam.body() instanceof TargetTerm.TApp app
                && app.argument() instanceof Type.Var variable
                && variable.name().equals(lam.variable())
                && !holds(app.term(), type -> Types.mentions(type, variable), part -> false)) {
            return app.term();
        }
        return term instanceof TargetTerm.Lift lift && lift.functions().stream().allMatch(Simplifier::isIdentity)
                ? lift.operand()
                : term;
    }

    /** Nothing is captured: a coercion's parameter stands only under binders whose names are new. */
    private static TargetTerm substitute(TargetTerm term, TargetTerm.Var variable, TargetTerm by) {
        return term.equals(variable) ? by : reduce(term.map(type -> type, part -> substitute(part, variable, by)));
    }

    private static boolean isIdentity(TargetTerm term) {
        return term instanceof TargetTerm.Lam lam && lam.body().equals(new TargetTerm.Var(lam.parameter()));
    }

    /** Whether any type or any subterm of the term passes its test. */
    private static boolean holds(TargetTerm term, Predicate<Type> types, Predicate<TargetTerm> terms) {
        boolean[] found = {terms.test(term)};
        term.map(
                type -> {
                    found[0] = found[0] || types.test(type);
                    return type;
                },
                part -> {
                    found[0] = found[0] || holds(part, types, terms);
                    return part;
                });
        return found[0];
    }
}
