package dev.lemmacheck.generators.superf;

import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.List;
import java.util.Optional;

/**
 * Builds a System F program for a type, and leaves its types out. SuperF accepts most such terms; it is the ones that
 * use a parameter parametrically which make it extrude. A slip builds a part for another type than was asked.
 */
final class Programs {

    private static final int TRIES = 3;

    private final Dice dice;
    private final SuperfTypes types;
    private final Assumptions assumptions;
    private final int slipOdds;

    /** @param slipOdds one part in so many slips; none if 0 */
    Programs(Dice dice, SuperfTypes types, int slipOdds) {
        this.dice = dice;
        this.types = types;
        this.assumptions = new Assumptions(types);
        this.slipOdds = slipOdds;
    }

    Assumptions assumptions() {
        return assumptions;
    }

    Type anyType(Scope scope) {
        return types.type(1 + dice.below(5), scope.types());
    }

    Term term(Type asked, Scope scope, int size) {
        Type goal = slipOdds > 0 && dice.oneIn(slipOdds) ? types.changed(asked, scope.types()) : asked;
        boolean writable = types.isFirstClass() && Types.free(goal).isEmpty();
        if (writable && size > 2 && dice.oneIn(goal instanceof Type.Forall ? 3 : 14)) {
            return new Term.Anno(
                    term(goal, scope, size - 3), asked.equals(goal) || dice.oneIn(2) ? goal : anyType(Scope.EMPTY));
        }
        if (dice.oneIn(goal instanceof Type.Base || goal instanceof Type.Var ? 1 : 2) && dice.below(8) < 7 - size / 3) {
            Optional<Term> used = use(goal, scope, size);
            if (used.isPresent()) {
                return used.get();
            }
        }
        if (goal instanceof Type.Forall forall && dice.below(size + 8) < 12) {
            Type.Var rigid = new Type.Var(types.name("s"));
            return term(forall.open(rigid), scope.with(rigid), size);
        }
        boolean introducible = goal instanceof Type.Arrow || isPair(goal);
        return size <= 3 || (introducible && !dice.oneIn(3))
                ? introduction(goal, scope, size)
                : elimination(goal, scope, size);
    }

    /** A variable in scope, the later the likelier, with the arguments that bring it to the goal. */
    private Optional<Term> use(Type goal, Scope scope, int size) {
        int count = scope.terms().size();
        int first = count == 0 ? 0 : Math.max(dice.below(count), dice.below(count));
        for (int tried = 0; tried < count; tried++) {
            Declaration.Binding variable = scope.terms().get(Math.floorMod(first - tried, count));
            Optional<Term> applied = applied(new Term.Var(variable.name()), variable.type(), goal, scope, size);
            if (applied.isPresent()) {
                return applied;
            }
        }
        return Optional.empty();
    }

    private Optional<Term> applied(Term head, Type type, Type goal, Scope scope, int size) {
        int least = size > 4 && dice.oneIn(2) ? 1 : 0;
        return VariableUse.of(type, goal, least, Math.max(0, (size + 1) / 2), () -> types.name("u"))
                .map(use -> {
                    List<Type> arguments = use.arguments(() -> anyType(scope));
                    Term term = head;
                    for (Type argument : arguments) {
                        term = new Term.App(term, term(argument, scope, (size - 1) / arguments.size() - 1));
                    }
                    return term;
                });
    }

    private Term introduction(Type goal, Scope scope, int size) {
        if (goal instanceof Type.Arrow arrow) {
            Name parameter = types.name("x");
            return new Term.Lam(parameter, term(arrow.to(), scope.with(parameter, arrow.from()), size - 1));
        }
        if (goal instanceof Type.Con con && isPair(goal)) {
            return new Term.Con(
                    Term.Con.PAIR,
                    con.arguments().stream()
                            .map(part -> term(part, scope, (size - 1) / 2))
                            .toList());
        }
        if (goal instanceof Type.Base || goal == Type.Extreme.TOP) {
            return literal(goal instanceof Type.Base base ? base : (Type.Base) types.base());
        }
        return use(goal, scope, Math.min(size, 1))
                .or(() -> size > -2 && goal instanceof Type.Con ? fromLibrary(goal, scope, size) : Optional.empty())
                .orElseGet(() ->
                        Types.free(goal).isEmpty() ? assumptions.assume(goal) : assumptions.assume(Library.BOTTOM));
    }

    private Term literal(Type.Base base) {
        return switch (base) {
            case UNIT -> Term.Literal.UNIT;
            case INT -> new Term.Literal(base, "0");
            case BOOL -> new Term.Literal(base, dice.oneIn(2) ? "True" : "False");
        };
    }

    private Optional<Term> fromLibrary(Type goal, Scope scope, int size) {
        Optional<Term> found = Optional.empty();
        for (int tried = 0; tried < TRIES && found.isEmpty(); tried++) {
            Declaration.Binding binding = types.fromLibrary();
            found = applied(assumptions.assume(binding), binding.type(), goal, scope, size);
        }
        return found;
    }

    private Term elimination(Type goal, Scope scope, int size) {
        int first = 1 + dice.below(size - 2);
        int second = size - 1 - first;
        return switch (dice.below(types.isFirstClass() ? 13 : 12)) {
            case 0, 1, 2, 3 -> {
                Type type = boundType(goal, scope);
                Name parameter = types.name("x");
                yield new Term.App(
                        new Term.Lam(parameter, term(goal, scope.with(parameter, type), Math.max(first, second))),
                        term(type, scope, Math.min(first, second)));
            }
            case 4, 5 -> definition(goal, scope, first, second);
            case 6 ->
                new Term.Con(
                        SpecialForms.IF,
                        List.of(term(Type.Base.BOOL, scope, 1), term(goal, scope, first), term(goal, scope, second)));
            case 12 -> throughParameter(goal, scope, first, second);
            case 7, 8 -> {
                Type argument = anyType(scope);
                yield new Term.App(term(new Type.Arrow(argument, goal), scope, first), term(argument, scope, second));
            }
            default -> fromLibrary(goal, scope, size).orElseGet(() -> introduction(goal, scope, size));
        };
    }

    /** {@code let g = (\x. a parametric use of x) argument in ...}: what makes skolems leave their scope. */
    private Term throughParameter(Type goal, Scope scope, int first, int second) {
        Type.Forall type = (Type.Forall) types.quantified(3 + dice.below(3), List.of());
        Name parameter = types.name("x");
        Term.Anno use = parametricUse(type, scope.with(parameter, type), first);
        Term argument = term(dice.oneIn(2) ? type : types.changed(type, scope.types()), scope, first);
        Name name = types.name("g");
        return new Term.Let(
                name,
                new Term.App(new Term.Lam(parameter, use), argument),
                term(goal, scope.with(name, use.type()), second - first));
    }

    /** A term annotated with a quantified type that holds an instance of the given one. */
    Term.Anno parametricUse(Type.Forall type, Scope scope, int size) {
        Type.Var variable = new Type.Var(types.name("a"));
        Type instance = type.open(variable);
        Type body = switch (dice.below(4)) {
            case 0 -> new Type.Arrow(types.base(), instance);
            case 1 -> new Type.Con(Type.Con.PAIR, List.of(instance, types.base()));
            default -> instance;
        };
        Type whole = new Type.Forall(variable.name(), Type.Extreme.TOP, body);
        Term term = introduction(body, scope, Math.max(size, 5));
        return new Term.Anno(term, Types.free(whole).isEmpty() ? whole : Type.Extreme.TOP);
    }

    /** A type for a new variable, likely to be of use for the goal. */
    Type boundType(Type goal, Scope scope) {
        return switch (dice.below(types.isFirstClass() ? 6 : 3)) {
            case 0 -> anyType(scope);
            case 1 -> new Type.Arrow(anyType(scope), goal);
            case 2 -> goal;
            case 3 -> types.quantified(3 + dice.below(3), scope.types());
            default -> dice.pick(Library.QUANTIFIED);
        };
    }

    private Term definition(Type goal, Scope scope, int first, int second) {
        Name name = types.name("g");
        Type type = types.isFirstClass() ? boundType(goal, scope) : types.quantified(4, scope.types());
        Term value;
        if (!types.isFirstClass() && type instanceof Type.Forall forall) {
            value = introduction(forall.open(new Type.Var(types.name("s"))), scope, first);
        } else if (dice.oneIn(4)) {
            Name itself = types.name("g");
            Term body = introduction(
                    type instanceof Type.Forall forall ? forall.open(goal) : type, scope.with(itself, type), first);
            value = new Term.Con(SpecialForms.FIX, List.of(new Term.Lam(itself, body)));
        } else {
            value = term(type, scope, first);
        }
        return new Term.Let(
                name,
                types.isFirstClass() && dice.oneIn(4) ? new Term.Con(SpecialForms.DEF, List.of(value)) : value,
                term(goal, scope.with(name, type), second));
    }

    private static boolean isPair(Type type) {
        return type instanceof Type.Con con && con.name().equals(Type.Con.PAIR);
    }
}
