package dev.lemmacheck.syntax;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Work to be done. A judgment that yields a type hands it to its {@link Continuation}. */
@API(status = API.Status.STABLE)
public sealed interface Judgment extends Entry {
    @Override
    Judgment mapTypes(UnaryOperator<Type> change);

    /** A judgment that yields a type. */
    sealed interface Yielding extends Judgment {
        Continuation then();
    }

    /** {@code left <: right}. */
    record Subtype(Type left, Type right) implements Judgment {
        @Override
        public Subtype mapTypes(UnaryOperator<Type> change) {
            return new Subtype(change.apply(left), change.apply(right));
        }
    }

    /** {@code term <= type}. */
    record Check(Term term, Type type) implements Judgment {
        @Override
        public Check mapTypes(UnaryOperator<Type> change) {
            return new Check(term, change.apply(type));
        }
    }

    /** {@code term => then}. */
    record Infer(Term term, Continuation then) implements Yielding {
        @Override
        public Infer mapTypes(UnaryOperator<Type> change) {
            return new Infer(term, then.mapTypes(change));
        }
    }

    /** {@code type |> then}: yields the arrow that the type matches. */
    record Match(Type type, Continuation then) implements Yielding {
        @Override
        public Match mapTypes(UnaryOperator<Type> change) {
            return new Match(change.apply(type), then.mapTypes(change));
        }
    }

    /** {@code function * argument =>> then}: yields the type of the application. */
    record Apply(Type function, Term argument, Continuation then) implements Yielding {
        @Override
        public Apply mapTypes(UnaryOperator<Type> change) {
            return new Apply(change.apply(function), argument, then.mapTypes(change));
        }
    }

    /** {@code function @@ argument =>> then}: yields the type of the type application. */
    record TypeApply(Type function, Type argument, Continuation then) implements Yielding {
        @Override
        public TypeApply mapTypes(UnaryOperator<Type> change) {
            return new TypeApply(change.apply(function), change.apply(argument), then.mapTypes(change));
        }
    }

    /** {@code with name : type in body}. Not in the papers: it lets {@code let} and pairs name an inferred type. */
    record Bind(Name name, Type type, Judgment body) implements Judgment {
        @Override
        public Bind mapTypes(UnaryOperator<Type> change) {
            return new Bind(name, change.apply(type), body.mapTypes(change));
        }
    }
}
