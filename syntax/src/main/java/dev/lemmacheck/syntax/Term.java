package dev.lemmacheck.syntax;

import java.util.List;
import org.apiguardian.api.API;

/** A term of any calculus. The types in a term mention no existential or subtype variable. */
@API(status = API.Status.STABLE)
public sealed interface Term {
    /** A term variable. */
    record Var(Name name) implements Term {}

    /** {@code ()}, a numeral, {@code True} or {@code False}. */
    record Literal(Type.Base type, String text) implements Term {
        public static final Literal UNIT = new Literal(Type.Base.UNIT, "()");
    }

    /** {@code \parameter. body}. */
    record Lam(Name parameter, Term body) implements Term {}

    /** {@code \(parameter : type). body}. */
    record AnnotatedLam(Name parameter, Type type, Term body) implements Term {}

    /** {@code function argument}. */
    record App(Term function, Term argument) implements Term {}

    /** {@code (term : type)}. */
    record Anno(Term term, Type type) implements Term {}

    /** {@code term @argument}. */
    record TApp(Term term, Type argument) implements Term {}

    /** {@code /\(variable <: bound). body : type}; the variable is in scope in the body and the type. */
    record TLam(Name variable, Type bound, Term body, Type type) implements Term {
        /** The type that the annotation gives the whole abstraction. */
        public Type.Forall quantified() {
            return new Type.Forall(variable, bound, type);
        }
    }

    /** {@code let name = value in body}, not recursive. */
    record Let(Name name, Term value, Term body) implements Term {}

    /**
     * A pair or any other form that the language declares, written {@code Name e1 e2}. A form that binds
     * a variable takes a lambda as an argument.
     */
    record Con(String name, List<Term> arguments) implements Term {
        /** The name of {@code (e1, e2)}. */
        public static final String PAIR = "Pair";

        public Con {
            arguments = List.copyOf(arguments);
        }
    }
}
