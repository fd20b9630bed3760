package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.Bound.None.BOTTOM;
import static dev.lemmacheck.algorithmic.fph.Flag.MONO;
import static dev.lemmacheck.algorithmic.fph.Flag.STAR;
import static java.util.Objects.requireNonNull;

import dev.lemmacheck.algorithmic.fph.Call.DoUpdateF;
import dev.lemmacheck.algorithmic.fph.Call.DoUpdateR;
import dev.lemmacheck.algorithmic.fph.Call.EqCheck;
import dev.lemmacheck.algorithmic.fph.Call.Join;
import dev.lemmacheck.algorithmic.fph.Call.SubsCheck;
import dev.lemmacheck.algorithmic.fph.Call.UpdateFlexi;
import dev.lemmacheck.algorithmic.fph.Call.UpdateRigid;
import dev.lemmacheck.algorithmic.fph.Call.WithScheme;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Ex;
import java.util.Set;

/** Figure 10: the functions that tighten the bound of one variable. */
final class UpdateClauses {
    private UpdateClauses() {}

    static final Clause<UpdateRigid, Constraint> UR1 =
            new Clause<>("ur1", "updateRigid(C, ^a, ^a) = C", UpdateRigid.class, k -> isReflexive(k), (m, k) -> k.c());

    static final Clause<UpdateRigid, Constraint> UR2 = new Clause<>(
            "ur2",
            "updateRigid(C, ^a, ^b) = updateRigid(C, ^a, ^c) if ^b = ^c is in C",
            UpdateRigid.class,
            k -> !isReflexive(k) && equalsVariable(k),
            (m, k) -> m.call(new UpdateRigid(k.c(), k.variable(), rigid(k.c(), k.type()))));

    static final Clause<UpdateRigid, Constraint> UR3 = new Clause<>(
            "ur3",
            "updateRigid(C, ^a, ^b) = updateRigid(C, ^a, ^c) if ^b >= ({D} => ^c) is in C and ^c is not in D",
            UpdateRigid.class,
            k -> !isReflexive(k) && isAboveVariable(k),
            (m, k) -> m.call(new UpdateRigid(
                    k.c(), k.variable(), flexible(k.c(), k.type()).body())));

    static final Clause<UpdateRigid, Constraint> UR4 = new Clause<>(
            "ur4",
            "updateRigid(C, ^a, A) = doUpdateR(C, ^a, A) if A does not reach ^a",
            UpdateRigid.class,
            k -> !isReflexive(k) && !equalsVariable(k) && !isAboveVariable(k),
            (m, k) -> {
                occursCheck(k.c(), k.variable(), Shapes.fcv(k.type()));
                return m.call(new DoUpdateR(k.c(), k.variable(), k.type()));
            });

    static final Clause<DoUpdateR, Constraint> DR1 = new Clause<>(
            "dr1",
            "doUpdateR(C, ^a, A) = mkMono(True, C, A) <- (mono ^a = A) if mono ^a is unbounded",
            DoUpdateR.class,
            k -> isUnbounded(k.c(), k.variable(), MONO),
            (m, k) -> MonoClauses.equateMono(m, k.c(), k.variable(), k.type()));

    static final Clause<DoUpdateR, Constraint> DR2 = new Clause<>(
            "dr2",
            "doUpdateR(C, ^a, A) = C <- (^a = A) if ^a is unbounded",
            DoUpdateR.class,
            k -> isUnbounded(k.c(), k.variable(), STAR),
            (m, k) -> m.update(k.c(), k.variable(), STAR, new Bound.Rigid(k.type())));

    static final Clause<DoUpdateR, Constraint> DR3 = new Clause<>(
            "dr3",
            "doUpdateR(C, ^a, A) = subsCheck(C, S, A) <- (^a = A) if ^a >= S is in C",
            DoUpdateR.class,
            k -> k.c().boundOf(k.variable()) instanceof Scheme,
            (m, k) -> {
                Constraint e = m.call(new SubsCheck(k.c(), flexible(k.c(), k.variable()), k.type()));
                return m.update(e, k.variable(), flag(k.c(), k.variable()), new Bound.Rigid(k.type()));
            });

    static final Clause<DoUpdateR, Constraint> DR4 = new Clause<>(
            "dr4",
            "doUpdateR(C, ^a, A) = eqCheck(C, B, A) if ^a = B is in C",
            DoUpdateR.class,
            k -> k.c().boundOf(k.variable()) instanceof Bound.Rigid,
            (m, k) -> m.call(new EqCheck(k.c(), rigid(k.c(), k.variable()), k.type())));

    static final Clause<UpdateFlexi, Constraint> UF1 = new Clause<>(
            "uf1",
            "updateFlexi(C, ^a, {D} => ^c) = updateRigid(C, ^a, ^c) if ^c is not in D",
            UpdateFlexi.class,
            k -> k.scheme().isOuterVariable(),
            (m, k) -> m.call(new UpdateRigid(k.c(), k.type(), k.scheme().body())));

    static final Clause<UpdateFlexi, Constraint> UF2 = new Clause<>(
            "uf2",
            "updateFlexi(C, ^a, S) = doUpdateF(C, ^a, S) if S does not reach ^a",
            UpdateFlexi.class,
            k -> !k.scheme().isOuterVariable(),
            (m, k) -> {
                occursCheck(k.c(), k.type(), k.scheme().fcv());
                return m.call(new DoUpdateF(k.c(), k.type(), k.scheme()));
            });

    static final Clause<DoUpdateF, Constraint> DF1 = new Clause<>(
            "df1",
            "doUpdateF(C, ^a, {D} => R) = mkMono(True, C.D, R) <- (mono ^a = R) if mono ^a is unbounded",
            DoUpdateF.class,
            k -> isUnbounded(k.c(), k.type(), MONO),
            (m, k) -> MonoClauses.equateMono(
                    m, k.c().plus(k.scheme().quantified()), k.type(), k.scheme().body()));

    static final Clause<DoUpdateF, Constraint> DF2 = new Clause<>(
            "df2",
            "doUpdateF(C, ^a, S) = C <- (^a >= S) if ^a is unbounded",
            DoUpdateF.class,
            k -> isUnbounded(k.c(), k.type(), STAR),
            (m, k) -> m.update(k.c(), k.type(), STAR, k.scheme()));

    static final Clause<DoUpdateF, Constraint> DF3 = new Clause<>(
            "df3",
            "doUpdateF(C, ^a, S) = subsCheck(C, S, A) if ^a = A is in C",
            DoUpdateF.class,
            k -> k.c().boundOf(k.type()) instanceof Bound.Rigid,
            (m, k) -> m.call(new SubsCheck(k.c(), k.scheme(), rigid(k.c(), k.type()))));

    static final Clause<DoUpdateF, Constraint> DF4 = new Clause<>(
            "df4",
            "doUpdateF(C, ^a, S) = E <- (^a >= S2) if ^a >= S1 is in C and join(C, S1, S) = E, S2",
            DoUpdateF.class,
            k -> k.c().boundOf(k.type()) instanceof Scheme,
            (m, k) -> {
                WithScheme joined = m.call(new Join(k.c(), flexible(k.c(), k.type()), k.scheme()));
                return m.update(joined.c(), k.type(), flag(k.c(), k.type()), joined.scheme());
            });

    static boolean isReflexive(UpdateRigid k) {
        return k.type() instanceof Ex other && other.name().equals(k.variable().name());
    }

    static boolean equalsVariable(UpdateRigid k) {
        return k.c().boundOf(k.type()) instanceof Bound.Rigid bound && bound.type() instanceof Ex;
    }

    static boolean isAboveVariable(UpdateRigid k) {
        return k.c().boundOf(k.type()) instanceof Scheme bound && bound.isOuterVariable();
    }

    static void occursCheck(Constraint c, Ex variable, Set<Name> others) {
        if (c.reaches(others, variable.name())) {
            throw new Halt();
        }
    }

    static boolean isUnbounded(Constraint c, Type type, Flag flag) {
        return c.boundOf(type) == BOTTOM && c.flagOf(((Ex) type).name()) == flag;
    }

    static Type rigid(Constraint c, Type variable) {
        return ((Bound.Rigid) requireNonNull(c.boundOf(variable))).type();
    }

    static Scheme flexible(Constraint c, Type variable) {
        return (Scheme) requireNonNull(c.boundOf(variable));
    }

    private static Flag flag(Constraint c, Ex variable) {
        return requireNonNull(c.flagOf(variable.name()));
    }
}
