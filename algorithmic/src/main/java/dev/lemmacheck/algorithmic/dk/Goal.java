package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.INTERNAL;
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
    /** {@code left <: right}. */
    record Subtype(Type left, Type right) implements Goal {}

    /** Either instantiation judgment. */
    sealed interface Instantiate extends Goal {
        /** The variable that is to be solved. */
        Type.Ex variable();

        /** The type that it is compared with. */
        Type type();
    }

    /** {@code variable :=< type}: instantiate the variable to a subtype of the type. */
    record InstantiateL(Type.Ex variable, Type type) implements Instantiate {}

    /** {@code type =<: variable}: instantiate the variable to a supertype of the type. */
    record InstantiateR(Type type, Type.Ex variable) implements Instantiate {}

    /** {@code term <= type}. */
    record Check(Term term, Type type) implements Goal {}

    /** {@code term =>}. */
    record Infer(Term term) implements Goal {}

    /** {@code function * argument =>>}. */
    record Apply(Type function, Term argument) implements Goal {}

    /**
     * The goal that a judgment of the shared syntax asks.
     *
     * @throws IllegalArgumentException if the judgment belongs to a worklist calculus
     */
    @API(status = INTERNAL)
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

    /** The same question in the shared syntax, where an instantiation reads as subtyping. */
    @API(status = INTERNAL)
    default Judgment judgment() {
        if (this instanceof Subtype goal) {
            return new Judgment.Subtype(goal.left(), goal.right());
        }
        if (this instanceof InstantiateL goal) {
            return new Judgment.Subtype(goal.variable(), goal.type());
        }
        if (this instanceof InstantiateR goal) {
            return new Judgment.Subtype(goal.type(), goal.variable());
        }
        if (this instanceof Check goal) {
            return new Judgment.Check(goal.term(), goal.type());
        }
        if (this instanceof Apply goal) {
            return new Judgment.Apply(goal.function(), goal.argument(), Continuation.End.DONE);
        }
        return new Judgment.Infer(((Infer) this).term(), Continuation.End.DONE);
    }

    /** This goal with its input types changed: those left of the judgment's symbol, and those right of it. */
    @API(status = INTERNAL)
    default Goal map(UnaryOperator<Type> onLeft, UnaryOperator<Type> onRight) {
        if (this instanceof Subtype goal) {
            return new Subtype(onLeft.apply(goal.left()), onRight.apply(goal.right()));
        }
        if (this instanceof InstantiateL goal) {
            return new InstantiateL(goal.variable(), onRight.apply(goal.type()));
        }
        if (this instanceof InstantiateR goal) {
            return new InstantiateR(onLeft.apply(goal.type()), goal.variable());
        }
        if (this instanceof Check goal) {
            return new Check(goal.term(), onRight.apply(goal.type()));
        }
        return this instanceof Apply goal ? new Apply(onLeft.apply(goal.function()), goal.argument()) : this;
    }
}
