package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Beta-eta normal forms of untyped terms, by evaluation. Annotations, type abstractions and type applications
 * are erased on the way, a {@code let} is a redex, and mapping identities over a list or a pair does nothing.
 */
@API(status = API.Status.INTERNAL)
public final class BetaEta {
    /** The constructor that a {@link TargetTerm.Lift} is erased to: its functions, then its operand. */
    static final String MAP = "map";

    private static final int MOST_STEPS = 20_000;

    private sealed interface Value {}

    private record Closure(UnaryOperator<Value> body) implements Value {}

    /** A variable or a literal. */
    private record Atom(Term term) implements Value {}

    private record Stuck(Value function, Value argument) implements Value {}

    private record Constructed(String name, List<Value> arguments) implements Value {}

    private record Scope(Name name, Value value, @Nullable Scope outer) {}

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private int steps;

    private BetaEta() {}

    /** The normal form, unless it takes too many steps. Arguments are evaluated even where they are dropped. */
    public static Optional<Term> normalForm(Term term) {
        BetaEta normaliser = new BetaEta();
        try {
            return Optional.of(normaliser.quote(normaliser.evaluate(term, null)));
        } catch (OutOfSteps | StackOverflowError tooLong) {
            return Optional.empty();
        }
    }

    private Value evaluate(Term term, @Nullable Scope scope) {
        step();
        if (term instanceof Term.Lam lam) {
            return new Closure(argument -> evaluate(lam.body(), new Scope(lam.parameter(), argument, scope)));
        }
        if (term instanceof Term.App app) {
            Value function = evaluate(app.function(), scope);
            Value argument = evaluate(app.argument(), scope);
            return function instanceof Closure closure ? closure.body().apply(argument) : new Stuck(function, argument);
        }
        if (term instanceof Term.Let let) {
            return evaluate(let.body(), new Scope(let.name(), evaluate(let.value(), scope), scope));
        }
        if (term instanceof Term.Con con) {
            return construct(
                    con.name(),
                    con.arguments().stream().map(each -> evaluate(each, scope)).toList());
        }
        if (term instanceof Term.Anno anno) {
            return evaluate(anno.term(), scope);
        }
        if (term instanceof Term.TApp app) {
            return evaluate(app.term(), scope);
        }
        return term instanceof Term.TLam lam ? evaluate(lam.body(), scope) : lookUp(term, scope);
    }

    private static Value lookUp(Term atom, @Nullable Scope scope) {
        for (Scope at = scope; at != null; at = at.outer()) {
            if (atom instanceof Term.Var var && var.name().equals(at.name())) {
                return at.value();
            }
        }
        return new Atom(atom);
    }

    private Value construct(String name, List<Value> arguments) {
        int last = arguments.size() - 1;
        return name.equals(MAP) && arguments.subList(0, last).stream().allMatch(this::isIdentity)
                ? arguments.get(last)
                : new Constructed(name, arguments);
    }

    private boolean isIdentity(Value function) {
        return quote(function) instanceof Term.Lam lam && lam.body().equals(new Term.Var(lam.parameter()));
    }

    private Term quote(Value value) {
        step();
        if (value instanceof Closure closure) {
            // The count of steps makes the name new, and no name of a term that was read has a negative id.
            Term.Var parameter = new Term.Var(new Name("x", -steps));
            Term body = quote(closure.body().apply(new Atom(parameter)));
            return body instanceof Term.App app
                            && app.argument().equals(parameter)
                            && !Terms.free(app.function()).contains(parameter.name())
                    ? app.function()
                    : new Term.Lam(parameter.name(), body);
        }
        if (value instanceof Stuck stuck) {
            return new Term.App(quote(stuck.function()), quote(stuck.argument()));
        }
        if (value instanceof Constructed con) {
            return new Term.Con(
                    con.name(), con.arguments().stream().map(this::quote).toList());
        }
        return ((Atom) value).term();
    }

    private void step() {
        if (++steps > MOST_STEPS) {
            throw new OutOfSteps();
        }
    }
}
