package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Type;
import org.apiguardian.api.API;

/**
 * A call to one of the functions of Figures 10 and 11.
 *
 * @param <R> what it returns
 */
@API(status = API.Status.INTERNAL)
public sealed interface Call<R> {
    /** The constraint that is passed in. */
    Constraint c();

    /** A call whose clauses ask for a System F type that lies in two sets. */
    sealed interface Unifying<R> extends Call<R> {
        Bound left();

        Bound right();
    }

    /** A constraint, and a scheme that is well formed under it. */
    record WithScheme(Constraint c, Scheme scheme) {}

    record EqCheck(Constraint c, Type first, Type second) implements Unifying<Constraint> {
        @Override
        public Bound left() {
            return new Bound.Rigid(first);
        }

        @Override
        public Bound right() {
            return new Bound.Rigid(second);
        }
    }

    /** A call that checks a type against a scheme. */
    sealed interface Flexible extends Unifying<Constraint> {
        Scheme scheme();

        Type type();

        @Override
        default Bound left() {
            return scheme();
        }

        @Override
        default Bound right() {
            return new Bound.Rigid(type());
        }
    }

    /** A call that equates a variable with a type. */
    sealed interface Rigid extends Unifying<Constraint> {
        Type.Ex variable();

        Type type();

        @Override
        default Bound left() {
            return new Bound.Rigid(variable());
        }

        @Override
        default Bound right() {
            return new Bound.Rigid(type());
        }
    }

    record SubsCheck(Constraint c, Scheme scheme, Type type) implements Flexible {}

    record UpdateRigid(Constraint c, Type.Ex variable, Type type) implements Rigid {}

    record DoUpdateR(Constraint c, Type.Ex variable, Type type) implements Rigid {}

    record UpdateFlexi(Constraint c, Type.Ex type, Scheme scheme) implements Flexible {}

    record DoUpdateF(Constraint c, Type.Ex type, Scheme scheme) implements Flexible {}

    record Join(Constraint c, Scheme left, Scheme right) implements Unifying<WithScheme> {}

    /** With {@code strict}, the paper's f, a quantifier is refused even outside the bound of a variable. */
    record MkMono(boolean strict, Constraint c, Type type) implements Call<Constraint> {}

    /** A function of Figure 11, which works on one type or on one term. */
    sealed interface Inferring<R> extends Call<R>
            permits Inference.Inst,
                    Inference.Normalize,
                    Inference.Generalize,
                    Inference.InstFun,
                    Inference.InstMono,
                    Inference.Infer,
                    Inference.ZonkType {}
}
