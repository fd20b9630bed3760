package dev.lemmacheck.generators.superf;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The left-hand sides of Table 1, as judgments {@code e =>}. Some stand under a lambda, and use its parameter. */
@API(status = API.Status.INTERNAL)
public final class TransformationCases {
    private static final int TRIES = 12;

    private final Dice dice;
    private final SuperfTypes types;
    private final Programs programs;
    private final Assumptions assumptions;
    private final int size;
    private final Type goal;
    private Scope scope = Scope.EMPTY;

    private TransformationCases(Dice dice, int size) {
        this.dice = dice;
        this.types = SuperfTypes.firstClass(dice);
        this.programs = new Programs(dice, types, dice.oneIn(3) ? size : 0);
        this.assumptions = programs.assumptions();
        this.size = size * 3 / 4;
        this.goal = dice.oneIn(4) ? programs.anyType(scope) : types.base();
    }

    /** {@code let x = s in t}, where {@code wanted} holds of it if a few tries suffice. */
    public static Cases lets(Predicate<Term> wanted) {
        return cases(make -> make.retrying(wanted, () -> {
            Name name = make.types.name("g");
            Type type = make.programs.boundType(make.goal, make.scope);
            return new Term.Let(name, make.part(type, 3), make.using(name, type));
        }));
    }

    /** {@code s t}. */
    public static Cases applications() {
        return cases(make -> make.applied(1));
    }

    /** {@code s t1 t2}. */
    public static Cases doubleApplications() {
        return cases(make -> make.applied(2));
    }

    /** {@code s (t1, t2)}. The parameter's type is a pair, or a pair under a quantifier. */
    public static Cases pairApplications() {
        return cases(make -> {
            Type.Var variable = new Type.Var(make.types.name("a"));
            List<Type> variables = make.dice.oneIn(3) ? List.of(variable) : List.of();
            List<Type> components = List.of(make.typeOver(variables), make.typeOver(variables));
            Type parameter = new Type.Con(Type.Con.PAIR, components);
            Term pair = new Term.Con(
                    Term.Con.PAIR,
                    components.stream().map(type -> make.part(type, 3)).toList());
            Type function = new Type.Arrow(variables.isEmpty() ? parameter : forall(variable, parameter), make.goal);
            return new Term.App(make.dice.oneIn(3) ? make.assumptions.assume(function) : make.part(function, 2), pair);
        });
    }

    /** A term whose type is an arrow: an assumed variable, or an annotated term. */
    public static Cases functions() {
        return cases(make -> {
            Type arrow = new Type.Arrow(make.anyType(), make.anyType());
            return make.dice.oneIn(2) ? make.assumptions.assume(arrow) : new Term.Anno(make.part(arrow, 1), arrow);
        });
    }

    /** {@code (if t then f else g) x}. */
    public static Cases conditionalFunctions() {
        return cases(make -> {
            Type argument = make.anyType();
            Type function = new Type.Arrow(argument, make.goal);
            return new Term.App(make.conditional(function, function), make.variable(argument));
        });
    }

    /** {@code x (if s then t1 else t2)}. A quantified x may be meant at another instance in each branch. */
    public static Cases conditionalArguments() {
        return cases(make -> {
            if (make.dice.oneIn(2)) {
                Type argument = make.anyType();
                return new Term.App(
                        make.variable(new Type.Arrow(argument, make.goal)), make.conditional(argument, argument));
            }
            Type.Var variable = new Type.Var(make.types.name("a"));
            Type parameter = make.typeOver(List.of(variable));
            Type.Forall instances = forall(variable, parameter);
            return new Term.App(
                    make.assumptions.assume(forall(variable, new Type.Arrow(parameter, make.goal))),
                    make.conditional(instances.open(make.types.base()), instances.open(make.types.base())));
        });
    }

    /** {@code (\x. t) y}, where {@code wanted} holds of it if a few tries suffice. */
    public static Cases renamings(Predicate<Term> wanted) {
        return cases(make -> make.retrying(wanted, () -> {
            Name name = make.types.name("x");
            Type type = make.programs.boundType(make.goal, make.scope);
            return new Term.App(new Term.Lam(name, make.using(name, type)), make.variable(type));
        }));
    }

    private static Cases cases(Function<TransformationCases, Term> build) {
        return SuperfCases.built("left-hand side", (dice, size) -> {
            TransformationCases make = new TransformationCases(dice, size);
            if (!dice.oneIn(5)) {
                return make.assumptions.infers(build.apply(make));
            }
            Name parameter = make.types.name("x");
            make.scope = make.scope.with(parameter, make.programs.boundType(make.goal, make.scope));
            return make.assumptions.infers(new Term.Lam(parameter, build.apply(make)));
        });
    }

    private Term retrying(Predicate<Term> wanted, Supplier<Term> build) {
        Term term = build.get();
        for (int tried = 1; tried < TRIES && !wanted.test(term); tried++) {
            term = build.get();
        }
        return term;
    }

    private static Type.Forall forall(Type.Var variable, Type body) {
        return new Type.Forall(variable.name(), Type.Extreme.TOP, body);
    }

    private Type typeOver(List<Type> variables) {
        return types.type(1 + dice.below(6), variables);
    }

    private Type anyType() {
        return programs.anyType(scope);
    }

    /** A term with its share of the size; now and then one with no type in mind. */
    private Term part(Type type, int share) {
        if (type instanceof Type.Arrow && dice.oneIn(8)) {
            return new UntypedTerms(dice, types, assumptions)
                    .term(scope.terms().stream().map(binding -> binding.name()).toList(), size / share);
        }
        return programs.term(type, scope, size / share);
    }

    /** A term that may use a variable, for the goal, or for the variable's own type, or for two base types. */
    private Term using(Name name, Type type) {
        if (type instanceof Type.Forall quantified && dice.oneIn(3)) {
            return programs.parametricUse(quantified, scope.with(name, type), size / 2);
        }
        Type wanted = switch (dice.below(4)) {
            case 0 -> type;
            case 1 -> new Type.Con(Type.Con.PAIR, List.of(types.base(), types.base()));
            default -> goal;
        };
        return programs.term(wanted, scope.with(name, type), size * 2 / 3);
    }

    private Term variable(Type type) {
        return !scope.terms().isEmpty() && dice.oneIn(2)
                ? new Term.Var(scope.terms().get(0).name())
                : assumptions.assume(type);
    }

    private Term applied(int arguments) {
        Type first = anyType();
        Type second = anyType();
        Type result = arguments == 1 ? goal : new Type.Arrow(second, goal);
        Term once = new Term.App(part(new Type.Arrow(first, result), 2), part(first, 1 + arguments));
        return arguments == 1 ? once : new Term.App(once, part(second, 3));
    }

    private Term conditional(Type consequence, Type alternative) {
        return new Term.Con(
                SpecialForms.IF, List.of(part(Type.Base.BOOL, 6), part(consequence, 3), part(alternative, 3)));
    }
}
