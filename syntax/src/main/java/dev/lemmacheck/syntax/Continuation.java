package dev.lemmacheck.syntax;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * The papers' {@code w} in {@code e =>a w}: a judgment that waits for a type. The placeholder is
 * written {@code _}.
 */
@API(status = API.Status.STABLE)
public sealed interface Continuation {
    /** As {@link Entry#mapTypes}. */
    Continuation mapTypes(UnaryOperator<Type> change);

    /** The inverse of {@link Pending#resume}: the judgment with a placeholder for its first type. */
    @API(status = API.Status.INTERNAL)
    static Pending awaiting(Judgment judgment) {
        if (judgment instanceof Judgment.Subtype subtype) {
            return new ThenSubtype(subtype.right());
        }
        if (judgment instanceof Judgment.Match match) {
            return new ThenMatch(match.then());
        }
        if (judgment instanceof Judgment.Apply apply) {
            return new ThenApply(apply.argument(), apply.then());
        }
        if (judgment instanceof Judgment.TypeApply apply) {
            return new ThenTypeApply(apply.argument(), apply.then());
        }
        if (judgment instanceof Judgment.Bind bind) {
            return new ThenBind(bind.name(), bind.body());
        }
        throw new IllegalArgumentException("this judgment does not start with a type: " + judgment);
    }

    /** Nothing is left to do: the type is the answer. */
    enum End implements Continuation {
        DONE;

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return this;
        }
    }

    /** A continuation with work in it. */
    sealed interface Pending extends Continuation {
        /** The papers' {@code [A/a]w}. */
        Judgment resume(Type type);
    }

    /** {@code _ <: right}. */
    record ThenSubtype(Type right) implements Pending {
        @Override
        public Judgment resume(Type type) {
            return new Judgment.Subtype(type, right);
        }

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return new ThenSubtype(change.apply(right));
        }
    }

    /** {@code _ |> then}. */
    record ThenMatch(Continuation then) implements Pending {
        @Override
        public Judgment resume(Type type) {
            return new Judgment.Match(type, then);
        }

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return new ThenMatch(then.mapTypes(change));
        }
    }

    /** {@code _ * argument =>> then}. */
    record ThenApply(Term argument, Continuation then) implements Pending {
        @Override
        public Judgment resume(Type type) {
            return new Judgment.Apply(type, argument, then);
        }

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return new ThenApply(argument, then.mapTypes(change));
        }
    }

    /** {@code _ @@ argument =>> then}. */
    record ThenTypeApply(Type argument, Continuation then) implements Pending {
        @Override
        public Judgment resume(Type type) {
            return new Judgment.TypeApply(type, argument, then);
        }

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return new ThenTypeApply(change.apply(argument), then.mapTypes(change));
        }
    }

    /** {@code with name : _ in body}. */
    record ThenBind(Name name, Judgment body) implements Pending {
        @Override
        public Judgment resume(Type type) {
            return new Judgment.Bind(name, type, body);
        }

        @Override
        public Continuation mapTypes(UnaryOperator<Type> change) {
            return new ThenBind(name, body.mapTypes(change));
        }
    }
}
