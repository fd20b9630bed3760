package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** An algorithmic judgment of Figures 9 to 11, without its contexts and its output type. */
@API(status = STABLE)
public sealed interface Goal {
    /** The same question in the shared syntax, where an instantiation reads as subtyping. */
    Judgment judgment();

    /** This goal with its input types changed: those left of the judgment's symbol, and those right of it. */
    Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight);

    /** {@code left <: right}. */
    record Subtype(Type left, Type right) implements Goal {
        @Override
        public Judgment judgment() {
            return new Judgment.Subtype(left, right);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return new Subtype(onLeft.apply(left), onRight.apply(right));
        }
    }

    /** Either instantiation judgment. */
    sealed interface Instantiate extends Goal {
        Type.Ex variable();

        Type type();
    }

    /** {@code variable :=< type}: instantiate the variable to a subtype of the type. */
    record InstantiateL(Type.Ex variable, Type type) implements Instantiate {
        @Override
        public Judgment judgment() {
            return new Judgment.Subtype(variable, type);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return new InstantiateL(variable, onRight.apply(type));
        }
    }

    /** {@code type =<: variable}: instantiate the variable to a supertype of the type. */
    record InstantiateR(Type type, Type.Ex variable) implements Instantiate {
        @Override
        public Judgment judgment() {
            return new Judgment.Subtype(type, variable);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return new InstantiateR(onLeft.apply(type), variable);
        }
    }

    /** {@code term <= type}. */
    record Check(Term term, Type type) implements Goal {
        @Override
        public Judgment judgment() {
            return new Judgment.Check(term, type);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return new Check(term, onRight.apply(type));
        }
    }

    /** {@code term =>}. */
    record Infer(Term term) implements Goal {
        @Override
        public Judgment judgment() {
            return new Judgment.Infer(term, Continuation.End.DONE);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return this;
        }
    }

    /** {@code function * argument =>>}. */
    record Apply(Type function, Term argument) implements Goal {
        @Override
        public Judgment judgment() {
            return new Judgment.Apply(function, argument, Continuation.End.DONE);
        }

        @Override
        public Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
            return new Apply(onLeft.apply(function), argument);
        }
    }

    /**
     * The goal that a judgment of the shared syntax asks.
     *
     * @throws IllegalArgumentException if the judgment belongs to a worklist calculus
     */
    static Goal of(Judgment judgment) {
        if (judgment instanceof Judgment.Subtype subtype) {
            return new Subtype(subtype.left(), subtype.right());
        }
        if (judgment instanceof Judgment.Check check) {
            return new Check(check.term(), check.type());
        }
        if (judgment instanceof Judgment.Infer infer && infer.then() == Continuation.End.DONE) {
            return new Infer(infer.term());
        }
        if (judgment instanceof Judgment.Apply apply && apply.then() == Continuation.End.DONE) {
            return new Apply(apply.function(), apply.argument());
        }
        throw new IllegalArgumentException("dk has no such judgment: " + judgment);
    }
}
