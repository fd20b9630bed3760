package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.Flag.MONO;
import static dev.lemmacheck.algorithmic.fph.Flag.STAR;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.flexible;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.isUnbounded;
import static dev.lemmacheck.algorithmic.fph.UpdateClauses.rigid;

import dev.lemmacheck.algorithmic.fph.Call.MkMono;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Forall;

/** Figure 10: {@code mkMono}, which confines every variable of a type to monotypes. */
final class MonoClauses {
    private MonoClauses() {}

    static final Clause<MkMono, Constraint> M1 = new Clause<>(
            "m1",
            "mkMono(f, C, forall a. R) = mkMono(f, C, R) if f is False",
            MkMono.class,
            k -> k.type() instanceof Forall,
            (m, k) -> {
                if (k.strict()) {
                    throw new Halt();
                }
                return throughParts(m, k);
            });

    static final Clause<MkMono, Constraint> M2 = new Clause<>(
            "m2",
            "mkMono(f, C, A1 -> A2) = mkMono(f, mkMono(f, C, A1), A2)",
            MkMono.class,
            k -> Shapes.isConstructed(k.type()),
            MonoClauses::throughParts);

    static final Clause<MkMono, Constraint> M3 =
            new Clause<>("m3", "mkMono(f, C, a) = C", MkMono.class, k -> Shapes.isAtom(k.type()), (m, k) -> k.c());

    static final Clause<MkMono, Constraint> M4 = new Clause<>(
            "m4", "mkMono(f, C, ^a) = C if ^a is mono", MkMono.class, k -> isFlagged(k, MONO), (m, k) -> k.c());

    static final Clause<MkMono, Constraint> M5 = new Clause<>(
            "m5",
            "mkMono(f, C, ^a) = mkMono(True, C.D, R) <- (mono ^a = R) if ^a >= ({D} => R) is in C",
            MkMono.class,
            k -> isFlagged(k, STAR) && k.c().boundOf(k.type()) instanceof Scheme,
            (m, k) -> {
                Scheme bound = flexible(k.c(), k.type());
                return equateMono(m, k.c().plus(bound.quantified()), (Ex) k.type(), bound.body());
            });

    static final Clause<MkMono, Constraint> M6 = new Clause<>(
            "m6",
            "mkMono(f, C, ^a) = mkMono(True, C, A) <- (mono ^a = A) if ^a = A is in C",
            MkMono.class,
            k -> isFlagged(k, STAR) && k.c().boundOf(k.type()) instanceof Bound.Rigid,
            (m, k) -> equateMono(m, k.c(), (Ex) k.type(), rigid(k.c(), k.type())));

    static final Clause<MkMono, Constraint> M7 = new Clause<>(
            "m7",
            "mkMono(f, C, ^a) = C <- (mono ^a) if ^a is unbounded",
            MkMono.class,
            k -> isUnbounded(k.c(), k.type(), STAR),
            (m, k) -> m.update(k.c(), (Ex) k.type(), MONO, Bound.None.BOTTOM));

    /** {@code mkMono(True, C, A) <- (mono ^a = A)}. */
    static Constraint equateMono(Machine m, Constraint c, Ex variable, Type type) {
        return m.update(m.call(new MkMono(true, c, type)), variable, MONO, new Bound.Rigid(type));
    }

    static Constraint throughParts(Machine m, MkMono k) {
        Constraint e = k.c();
        for (Type part : Shapes.parts(k.type())) {
            e = m.call(new MkMono(k.strict(), e, part));
        }
        return e;
    }

    private static boolean isFlagged(MkMono k, Flag flag) {
        return k.type() instanceof Ex variable && k.c().flagOf(variable.name()) == flag;
    }
}
