package dev.lemmacheck.syntax;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A type of any calculus; a {@link Language} says which forms one calculus has. {@code equals} compares
 * bound names too: use {@link Alpha} for the papers' equality. Hash codes differ from one JVM to the next, so
 * nothing that must be repeatable may follow the order of a hash table of types.
 */
@API(status = API.Status.STABLE)
public sealed interface Type {
    /** The base types, which are monotypes in every calculus. */
    enum Base implements Type {
        UNIT,
        INT,
        BOOL
    }

    /** The greatest and the least type. */
    enum Extreme implements Type {
        TOP,
        BOT
    }

    /** What a substitution replaces. The two kinds are separate name spaces. */
    sealed interface Variable extends Type {
        Name name();
    }

    /** A type variable or a subtype variable: its declaration says which. */
    record Var(Name name) implements Variable {
        // Written out, here and below, because linking the generated methods slows the start of the JVM.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Var that && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** An existential variable, {@code ^a}. */
    record Ex(Name name) implements Variable {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ex that && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** {@code from -> to}. */
    record Arrow(Type from, Type to) implements Type {}

    /** {@code forall (variable <: bound). body}. In a calculus without bounds, the bound is {@code TOP}. */
    record Forall(Name variable, Type bound, Type body) implements Type {
        /** The body with {@code argument} for the variable. */
        public Type open(Type argument) {
            return Substitution.apply(body, new Var(variable), argument);
        }
    }

    /** A list, a pair or any other constructor that the language declares. */
    record Con(String name, List<Type> arguments) implements Type {
        /** The name of {@code [A]}. */
        public static final String LIST = "List";

        /** The name of {@code (A, B)}. */
        public static final String PAIR = "Pair";

        public Con {
            arguments = List.copyOf(arguments);
        }
    }
}
