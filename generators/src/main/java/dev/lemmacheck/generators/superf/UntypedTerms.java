package dev.lemmacheck.generators.superf;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import java.util.List;

/**
 * Lambda terms built with no type in mind, which apply their variables to each other. They reach the recursion check
 * and acyclicity, and types that System F lacks.
 */
final class UntypedTerms {
    private final Dice dice;
    private final SuperfTypes types;
    private final Assumptions assumptions;

    UntypedTerms(Dice dice, SuperfTypes types, Assumptions assumptions) {
        this.dice = dice;
        this.types = types;
        this.assumptions = assumptions;
    }

    Term term(List<Name> scope, int size) {
        if (size <= 1) {
            return leaf(scope);
        }
        int form = dice.below(16);
        if (size == 2 || form < (scope.isEmpty() ? 1 : 4)) {
            return lambda(scope, size);
        }
        int first = 1 + dice.below(size - 2);
        int second = size - 1 - first;
        if (form < 8 && size > 6) {
            return new Term.App(lambda(scope, size / 2), lambda(scope, size / 2));
        }
        return switch (form) {
            case 8 -> new Term.Con(Term.Con.PAIR, List.of(term(scope, first), term(scope, second)));
            case 9 -> new Term.Anno(lambda(scope, size - 1), dice.pick(Library.QUANTIFIED));
            case 10 -> new Term.Con(SpecialForms.FIX, List.of(lambda(scope, size - 1)));
            case 11 -> {
                Name name = types.name("g");
                yield new Term.Let(name, term(scope, first), term(Scope.plus(scope, name), second));
            }
            default -> new Term.App(term(scope, first), term(scope, second));
        };
    }

    private Term lambda(List<Name> scope, int size) {
        Name parameter = types.name("x");
        return new Term.Lam(parameter, term(Scope.plus(scope, parameter), size - 1));
    }

    private Term leaf(List<Name> scope) {
        if (scope.isEmpty() || dice.oneIn(8)) {
            return dice.oneIn(3) ? Term.Literal.UNIT : assumptions.assume(types.fromLibrary());
        }
        return new Term.Var(dice.pick(scope));
    }
}
