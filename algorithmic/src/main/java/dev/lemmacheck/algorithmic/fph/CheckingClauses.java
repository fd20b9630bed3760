package dev.lemmacheck.algorithmic.fph;

import static dev.lemmacheck.algorithmic.fph.Shapes.isAtom;
import static dev.lemmacheck.algorithmic.fph.Shapes.sameConstructor;

import dev.lemmacheck.algorithmic.fph.Call.EqCheck;
import dev.lemmacheck.algorithmic.fph.Call.Join;
import dev.lemmacheck.algorithmic.fph.Call.SubsCheck;
import dev.lemmacheck.algorithmic.fph.Call.UpdateFlexi;
import dev.lemmacheck.algorithmic.fph.Call.UpdateRigid;
import dev.lemmacheck.algorithmic.fph.Call.WithScheme;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.List;

/** Figure 10: {@code eqCheck}, {@code subsCheck} and {@code join}. */
final class CheckingClauses {
    private CheckingClauses() {}

    static final Clause<EqCheck, Constraint> E1 = new Clause<>(
            "e1",
            "eqCheck(C, a, a) = C",
            EqCheck.class,
            k -> isAtom(k.first()) && k.first().equals(k.second()),
            (m, k) -> k.c());

    static final Clause<EqCheck, Constraint> E2 = new Clause<>(
            "e2",
            "eqCheck(C, ^a, A) = updateRigid(C, ^a, A)",
            EqCheck.class,
            k -> k.first() instanceof Ex,
            (m, k) -> m.call(new UpdateRigid(k.c(), (Ex) k.first(), k.second())));

    static final Clause<EqCheck, Constraint> E3 = new Clause<>(
            "e3",
            "eqCheck(C, A, ^a) = updateRigid(C, ^a, A)",
            EqCheck.class,
            k -> k.second() instanceof Ex && !(k.first() instanceof Ex),
            (m, k) -> m.call(new UpdateRigid(k.c(), (Ex) k.second(), k.first())));

    static final Clause<EqCheck, Constraint> E4 = new Clause<>(
            "e4",
            "eqCheck(C, A1 -> A2, A3 -> A4) = eqCheck(eqCheck(C, A1, A3), A2, A4)",
            EqCheck.class,
            k -> sameConstructor(k.first(), k.second()),
            (m, k) -> {
                List<Type> firsts = Shapes.parts(k.first());
                List<Type> seconds = Shapes.parts(k.second());
                Constraint e = k.c();
                for (int i = 0; i < firsts.size(); i++) {
                    e = m.call(new EqCheck(e, firsts.get(i), seconds.get(i)));
                }
                return e;
            });

    // One quantifier at a time: the two lists must then be of one length, as the paper's notation asks.
    static final Clause<EqCheck, Constraint> E5 = new Clause<>(
            "e5",
            "eqCheck(C, forall a. R1, forall a. R2) = E if E = eqCheck(C, [b/a]R1, [b/a]R2) and b is not in E",
            EqCheck.class,
            k -> k.first() instanceof Forall && k.second() instanceof Forall,
            (m, k) -> {
                Name b = m.names.fresh(((Forall) k.first()).variable().text());
                return withoutEscape(List.of(b), equateBodies(m, k, b));
            });

    static final Clause<EqCheck, Constraint> E6 = new Clause<>(
            "e6",
            "eqCheck(C, A, B) fails if the two are of different forms",
            EqCheck.class,
            k -> clash(k.first(), k.second()),
            (m, k) -> {
                throw new Halt();
            });

    static final Clause<SubsCheck, Constraint> S1 = new Clause<>(
            "s1",
            "subsCheck(C, S, ^b) = updateFlexi(C, ^b, S)",
            SubsCheck.class,
            k -> k.type() instanceof Ex,
            (m, k) -> m.call(new UpdateFlexi(k.c(), (Ex) k.type(), k.scheme())));

    static final Clause<SubsCheck, Constraint> S2 = new Clause<>(
            "s2",
            "subsCheck(C, {D} => R1, forall c. R2) = what dom(C) reaches in eqCheck(C.D, R1, [b/c]R2), if b is not in it",
            SubsCheck.class,
            k -> !(k.type() instanceof Ex),
            (m, k) -> {
                Names.Opened skolemised = m.names.open(k.type(), Type.Var::new);
                Constraint e = equateInstance(m, k, skolemised);
                return withoutEscape(skolemised.variables(), e.reachedFrom(k.c()));
            });

    static final Clause<Join, WithScheme> J1 = new Clause<>(
            "j1",
            "join(C, {^a} => ^a, S2) = C, S2",
            Join.class,
            k -> k.left().isBottom(),
            (m, k) -> absorbing(m, k.c(), k.right(), k.left()));

    static final Clause<Join, WithScheme> J2 = new Clause<>(
            "j2",
            "join(C, S1, {^a} => ^a) = C, S1",
            Join.class,
            k -> k.right().isBottom() && !k.left().isBottom(),
            (m, k) -> absorbing(m, k.c(), k.left(), k.right()));

    static final Clause<Join, WithScheme> J3 = new Clause<>(
            "j3",
            "join(C, {D1} => R1, {D2} => R2) = what dom(C) reaches in E, {what only R1 reaches in E} => R1,"
                    + " with E = eqCheck(C.D1.D2, R1, R2)",
            Join.class,
            k -> !k.left().isBottom() && !k.right().isBottom(),
            (m, k) -> {
                Constraint e = equateSchemes(m, k);
                Constraint outer = e.reachedFrom(k.c());
                Constraint inner = e.reachedFrom(Shapes.fcv(k.left().body())).restricted(each -> !outer.has(each));
                return new WithScheme(
                        outer, new Scheme(inner, k.left().body(), k.left().site()));
            });

    static Constraint equateBodies(Machine m, EqCheck k, Name skolem) {
        Type b = new Type.Var(skolem);
        return m.call(new EqCheck(k.c(), ((Forall) k.first()).open(b), ((Forall) k.second()).open(b)));
    }

    static Constraint equateInstance(Machine m, SubsCheck k, Names.Opened skolemised) {
        Scheme scheme = k.scheme();
        scheme.site().generaliseOver(skolemised.variables());
        return m.call(new EqCheck(k.c().plus(scheme.quantified()), scheme.body(), skolemised.body()));
    }

    static Constraint equateSchemes(Machine m, Join k) {
        k.right().site().follow(k.left().site());
        Constraint all = k.c().plus(k.left().quantified()).plus(k.right().quantified());
        return m.call(new EqCheck(all, k.left().body(), k.right().body()));
    }

    static Constraint withoutEscape(List<Name> skolems, Constraint e) {
        for (Name skolem : skolems) {
            if (e.mentions(new Type.Var(skolem))) {
                throw new Halt();
            }
        }
        return e;
    }

    private static WithScheme absorbing(Machine m, Constraint c, Scheme kept, Scheme bottom) {
        m.solutions.note(((Ex) bottom.body()).name(), kept.body());
        bottom.site().follow(kept.site());
        return new WithScheme(c, kept);
    }

    private static boolean clash(Type first, Type second) {
        if (first instanceof Ex || second instanceof Ex) {
            return false;
        }
        if (first instanceof Forall) {
            return !(second instanceof Forall);
        }
        return isAtom(first) ? !first.equals(second) : !sameConstructor(first, second);
    }
}
