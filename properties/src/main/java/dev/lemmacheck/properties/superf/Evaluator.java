package dev.lemmacheck.properties.superf;

import dev.lemmacheck.properties.superf.Surroundings.Knowledge;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Runs a judgment, by value but for {@code def}, which is by name. It knows nothing of either side of the calculus.
 * Wherever a type is claimed for a value, the {@link Surroundings} use the value at that type.
 */
final class Evaluator {
    /** Low enough that the deepest run fits an ordinary thread's stack. */
    static final int STEPS = 600;

    private final Surroundings surroundings;
    private Knowledge known = Knowledge.NONE;

    private Evaluator(boolean bias) {
        this.surroundings = new Surroundings(bias, STEPS);
    }

    /** Why the run gave no value, if it gave none. */
    static Optional<Stop> run(Worklist judgment, boolean bias) {
        try {
            new Evaluator(bias).run(judgment.entries());
            return Optional.empty();
        } catch (Stop stop) {
            return Optional.of(stop);
        }
    }

    private void run(List<Entry> entries) {
        Bindings<Name, Supplier<Value>> scope = new Bindings<>();
        for (Entry entry : entries) {
            if (entry instanceof Declaration.TypeVar variable) {
                known = surroundings.binding(variable.name(), false, known);
            } else if (entry instanceof Declaration.Binding binding) {
                scope = scope.with(binding.name(), () -> surroundings.supply(binding.type(), known));
            } else if (entry instanceof Judgment.Subtype subtype) {
                surroundings.use(surroundings.supply(subtype.left(), known), subtype.right(), known);
            } else if (entry instanceof Judgment.Check check) {
                evaluate(new Term.Anno(check.term(), check.type()), scope);
            } else if (entry instanceof Judgment.Infer infer) {
                evaluate(infer.term(), scope);
            }
        }
    }

    private Value evaluate(Term term, Bindings<Name, Supplier<Value>> scope) {
        surroundings.step();
        if (term instanceof Term.Var variable) {
            return scope.latest(variable.name()).get();
        }
        if (term instanceof Term.Literal literal) {
            return new Value.Constant(literal.type(), literal.text().equals("True"));
        }
        if (term instanceof Term.Lam lam) {
            return new Value.Function(argument -> evaluate(lam.body(), scope.with(lam.parameter(), () -> argument)));
        }
        if (term instanceof Term.App app) {
            return surroundings.apply(evaluate(app.function(), scope), evaluate(app.argument(), scope));
        }
        if (term instanceof Term.Anno anno) {
            Value value = evaluate(anno.term(), scope);
            surroundings.use(value, anno.type(), known);
            return value;
        }
        if (term instanceof Term.Let let) {
            if (let.value() instanceof Term.Con con && con.name().equals(SpecialForms.DEF)) {
                return evaluate(let.body(), scope.with(let.name(), () -> evaluate(con, scope)));
            }
            Value value = evaluate(let.value(), scope);
            return evaluate(let.body(), scope.with(let.name(), () -> value));
        }
        return constructed((Term.Con) term, scope);
    }

    private Value constructed(Term.Con con, Bindings<Name, Supplier<Value>> scope) {
        List<Term> parts = con.arguments();
        if (con.name().equals(SpecialForms.FIX) && parts.get(0) instanceof Term.Lam lam) {
            return evaluate(lam.body(), scope.with(lam.parameter(), () -> evaluate(con, scope)));
        }
        Value first = evaluate(parts.get(0), scope);
        return switch (con.name()) {
            case Term.Con.PAIR -> new Value.Data(Type.Con.PAIR, List.of(first, evaluate(parts.get(1), scope)));
            case SpecialForms.IF -> evaluate(parts.get(isTrue(first) ? 1 : 2), scope);
            case SpecialForms.FIX -> surroundings.apply(first, evaluate(con, scope));
            case SpecialForms.DEF -> first;
            default -> throw new IllegalArgumentException("not a term of superf: " + con.name());
        };
    }

    private static boolean isTrue(Value condition) {
        if (condition instanceof Value.Constant constant && constant.type() == Type.Base.BOOL) {
            return constant.truth();
        }
        throw Stop.stuck(condition, "a Boolean");
    }
}
