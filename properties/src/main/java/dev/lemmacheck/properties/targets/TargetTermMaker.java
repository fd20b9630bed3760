package dev.lemmacheck.properties.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.declarative.targets.Encoding;
import dev.lemmacheck.declarative.targets.Target;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Builds one well-typed term of a target, in its {@link Encoding}, by reading the target's rules from conclusion to
 * premises. Where nothing in scope has the type wanted, it adds an assumption to the context.
 */
final class TargetTermMaker {
    /** About how many constructors one rule costs, with its annotation. */
    private static final int RULE_SIZE = 9;

    private final Target target;
    private final Encoding encoding;
    private final Dice dice;
    private final TargetTypes types;
    private final List<Declaration> generalised = new ArrayList<>();
    private final List<Declaration> assumed = new ArrayList<>();
    private Worklist root = Worklist.EMPTY;

    private TargetTermMaker(Language language, Target target, Encoding encoding, Dice dice) {
        this.target = target;
        this.encoding = encoding;
        this.dice = dice;
        this.types = new TargetTypes(language, target, dice);
    }

    /** Cases of the form {@code context |- e =>}. */
    static Cases cases(Language language, Target target, Encoding encoding) {
        return (dice, size) -> new Drawn(
                Case.of(new TargetTermMaker(language, target, encoding, dice).judgment(size)),
                "well typed in " + target.name());
    }

    private Worklist judgment(int size) {
        int typeSize = 2 + Math.min(size / 12, 5);
        for (int left = dice.below(1 + Math.min(size / 10, 4)); left > 0; left--) {
            root = root.push(
                    dice.oneIn(2)
                            ? types.variable(root, typeSize)
                            : new Declaration.Binding(types.fresh("f"), types.type(root, typeSize)));
        }
        Term term = term(root, types.type(root, 1 + dice.below(typeSize)), 1 + size / RULE_SIZE / 2);
        return root.pushAll(generalised).pushAll(assumed).push(new Judgment.Infer(term, Continuation.End.DONE));
    }

    /** A term whose least type fits the goal, made with about so many rules. */
    private Term term(Worklist scope, Type goal, int rules) {
        if (rules <= 0) {
            return leaf(scope, goal);
        }
        int rest = rules - 1;
        return switch (dice.below(9)) {
            case 0, 1, 2 -> introduction(scope, goal, rest);
            case 3 -> application(scope, goal, rest);
            case 4, 5 -> instantiation(scope, goal, rest);
            case 6, 7 -> elimination(scope, goal, rest);
            default -> subsumption(scope, goal, rest);
        };
    }

    private Term introduction(Worklist scope, Type goal, int rules) {
        if (goal instanceof Type.Arrow arrow) {
            return lambda(
                    scope, dice.oneIn(3) ? types.supertype(scope, arrow.from()) : arrow.from(), arrow.to(), rules);
        }
        if (goal instanceof Type.Forall forall) {
            Declaration.TypeVar variable = new Declaration.TypeVar(types.fresh("a"), forall.bound());
            Type type = forall.open(new Type.Var(variable.name()));
            Term body = term(scope.push(variable), type, rules);
            if (encoding != Encoding.QUANTIFIER_STEPS) {
                return new Term.TLam(variable.name(), variable.bound(), body, type);
            }
            generalised.add(variable);
            return new Term.Anno(body, forall);
        }
        return goal == TOP ? term(scope, types.subtype(scope, TOP), rules + 1) : application(scope, goal, rules);
    }

    private Term lambda(Worklist scope, Type from, Type to, int rules) {
        Name parameter = types.fresh("x");
        Term body = term(scope.push(new Declaration.Binding(parameter, from)), to, rules);
        return new Term.Anno(new Term.Lam(parameter, body), new Type.Arrow(from, to));
    }

    private Term application(Worklist scope, Type goal, int rules) {
        Type from = types.type(scope, 1 + dice.below(4));
        int share = dice.below(rules + 1);
        Term function = term(scope, new Type.Arrow(from, goal), share);
        return new Term.App(function, term(scope, types.subtype(scope, from), rules - share));
    }

    private Term instantiation(Worklist scope, Type goal, int rules) {
        return types.abstraction(scope, goal)
                .map(found -> applied(term(scope, found.function(), rules), found.argument(), goal))
                .orElseGet(() -> introduction(scope, goal, rules));
    }

    private Term applied(Term term, Type argument, Type result) {
        return encoding == Encoding.QUANTIFIER_STEPS ? new Term.Anno(term, result) : new Term.TApp(term, argument);
    }

    /** Applies a variable in scope to what its type asks for, and hands the result to a function if it must. */
    private Term elimination(Worklist scope, Type goal, int rules) {
        List<Declaration.Binding> usable = bindings(scope, type -> {
            Type exposed = target.expose(scope, type);
            return exposed instanceof Type.Arrow || exposed instanceof Type.Forall;
        });
        if (usable.isEmpty()) {
            return introduction(scope, goal, rules);
        }
        Declaration.Binding head = dice.pick(usable);
        Term spine = new Term.Var(head.name());
        Type type = head.type();
        int left = rules;
        do {
            Type exposed = target.expose(scope, type);
            if (exposed instanceof Type.Arrow arrow) {
                spine = new Term.App(spine, term(scope, arrow.from(), left / 2));
                left -= left / 2;
                type = arrow.to();
            } else if (exposed instanceof Type.Forall forall) {
                Type argument = types.argument(scope, forall);
                type = forall.open(argument);
                spine = applied(spine, argument, type);
            } else {
                break;
            }
        } while (!target.fits(scope, type, goal) && !dice.oneIn(4));
        return target.fits(scope, type, goal) ? spine : new Term.App(lambda(scope, type, goal, left - 1), spine);
    }

    private Term subsumption(Worklist scope, Type goal, int rules) {
        Term term = introduction(scope, types.subtype(scope, goal), rules);
        return encoding == Encoding.SUBSUMPTIONS ? new Term.Anno(term, goal) : term;
    }

    private Term leaf(Worklist scope, Type goal) {
        List<Declaration.Binding> fitting = bindings(scope, type -> target.fits(scope, type, goal));
        if (!fitting.isEmpty() && !dice.oneIn(8)) {
            return new Term.Var(dice.pick(fitting).name());
        }
        return target.fits(scope, Type.Base.UNIT, goal) ? Term.Literal.UNIT : assumption(scope, goal);
    }

    /** A new variable of the context, quantified over the local type variables that it needs and applied to them. */
    private Term assumption(Worklist scope, Type goal) {
        if (scope.length() == root.length()) {
            Name name = types.fresh("f");
            assumed.add(new Declaration.Binding(name, goal));
            return new Term.Var(name);
        }
        if (scope.last() instanceof Declaration.TypeVar local && Types.mentions(goal, new Type.Var(local.name()))) {
            Term general = assumption(scope.rest(), new Type.Forall(local.name(), local.bound(), goal));
            return applied(general, new Type.Var(local.name()), goal);
        }
        return assumption(scope.rest(), goal);
    }

    private List<Declaration.Binding> bindings(Worklist scope, Predicate<Type> wanted) {
        return Stream.concat(scope.entries().stream(), assumed.stream())
                .filter(entry -> entry instanceof Declaration.Binding binding && wanted.test(binding.type()))
                .map(Declaration.Binding.class::cast)
                .toList();
    }
}
