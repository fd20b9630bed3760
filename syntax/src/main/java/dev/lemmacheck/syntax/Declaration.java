package dev.lemmacheck.syntax;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** An entry that brings a name into scope for the entries to its right. */
@API(status = API.Status.STABLE)
public sealed interface Declaration extends Entry {
    Name name();

    @Override
    default Declaration mapTypes(UnaryOperator<Type> change) {
        return this;
    }

    /** What declares a {@link Type.Var}. */
    sealed interface Rigid extends Declaration {
        Type bound();
    }

    /** {@code a <: bound}, or plain {@code a} when the bound is {@code TOP}. */
    record TypeVar(Name name, Type bound) implements Rigid {
        @Override
        public TypeVar mapTypes(UnaryOperator<Type> change) {
            return new TypeVar(name, change.apply(bound));
        }
    }

    /** {@code ~a <: bound}: a subtype variable, which is never a monotype. */
    record SubVar(Name name, Type bound) implements Rigid {
        @Override
        public SubVar mapTypes(UnaryOperator<Type> change) {
            return new SubVar(name, change.apply(bound));
        }
    }

    /** {@code x : type}. */
    record Binding(Name name, Type type) implements Declaration {
        @Override
        public Binding mapTypes(UnaryOperator<Type> change) {
            return new Binding(name, change.apply(type));
        }
    }

    /** {@code ^a}. */
    record ExVar(Name name) implements Declaration {}

    /** {@code ^a = solution}, in an ordered context. */
    record Solved(Name name, Type solution) implements Declaration {
        @Override
        public Solved mapTypes(UnaryOperator<Type> change) {
            return new Solved(name, change.apply(solution));
        }
    }

    /** {@code >^a}, the scope marker of an ordered context. It brings nothing into scope. */
    record Marker(Name name) implements Declaration {}
}
