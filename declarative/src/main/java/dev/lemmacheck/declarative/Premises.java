package dev.lemmacheck.declarative;

import static dev.lemmacheck.syntax.Continuation.End.DONE;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * What stands above the line of a {@link Rule}. The search and the checker both read it, and they call the
 * functions in it any number of times, so these must be pure.
 *
 * <p>A rule that yields a type yields what its last premise does, or names the type with {@link #yields}.
 */
@API(status = STABLE)
public sealed interface Premises
        permits Needs.Outright,
                Needs.Holds,
                Needs.Both,
                Needs.Then,
                Needs.Under,
                Needs.Guess,
                Needs.Inspect,
                Needs.Result {

    /** No premises: the rule is an axiom. */
    static Premises none() {
        return Needs.Outright.MET;
    }

    /** A side condition is false. */
    static Premises unmet() {
        return Needs.Outright.UNMET;
    }

    /** No premises but a side condition. */
    static Premises provided(boolean condition) {
        return condition ? none() : unmet();
    }

    /** No further premises, and the conclusion has this result. */
    static Premises yields(Type result) {
        return new Needs.Result(result);
    }

    /** {@code left <: right}. */
    static Premises subtype(Type left, Type right) {
        return new Needs.Holds(new Judgment.Subtype(left, right));
    }

    /** {@code term <= type}. */
    static Premises checks(Term term, Type type) {
        return new Needs.Holds(new Judgment.Check(term, type));
    }

    /** {@code term => A}, yielding A. */
    static Premises infers(Term term) {
        return new Needs.Holds(new Judgment.Infer(term, DONE));
    }

    /** {@code type |> B -> C}, yielding the arrow. */
    static Premises matches(Type type) {
        return new Needs.Holds(new Judgment.Match(type, DONE));
    }

    /** {@code function * argument =>> C}, yielding C. */
    static Premises applies(Type function, Term argument) {
        return new Needs.Holds(new Judgment.Apply(function, argument, DONE));
    }

    /** {@code function @@ argument =>> C}, yielding C. */
    static Premises typeApplies(Type function, Type argument) {
        return new Needs.Holds(new Judgment.TypeApply(function, argument, DONE));
    }

    /** For some monotype of the context. */
    static Premises guess(Function<Type, Premises> rest) {
        return new Needs.Guess(rest, null);
    }

    /** With one more declaration in the context. */
    static Premises under(Declaration declaration, Premises inner) {
        return new Needs.Under(declaration, inner);
    }

    /** With {@code variable : type} in the context. */
    static Premises under(Name variable, Type type, Premises inner) {
        return under(new Declaration.Binding(variable, type), inner);
    }

    /** A variable to open a quantifier with: new to the context, and the same whenever it is asked for. */
    static Type.Var fresh(Worklist context, Type.Forall quantifier) {
        // The reader and the generators count upwards, so no binder of a term has one of these names.
        Name name = new Name(quantifier.variable().text(), -1 - context.length());
        while (context.rigid(name) != null) {
            name = new Name(name.text(), name.id() - 1);
        }
        return new Type.Var(name);
    }

    /** These premises, and then the others. */
    default Premises and(Premises rest) {
        return new Needs.Both(this, rest);
    }

    /** These premises, and then those that {@code rest} gives for the type that these yield. */
    default Premises then(Function<Type, Premises> rest) {
        return new Needs.Then(this, rest);
    }
}
