package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.algorithmic.fph.Inference.ZonkType;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Type.Forall;

/** Figure 11: {@code zonkType}, which writes out the rigid bounds in a type. */
final class ZonkClauses {
    private ZonkClauses() {}

    static final Clause<ZonkType, Type> Z1 = new Clause<>(
            "z1",
            "zonkType(C, ^a) = zonkType(C, A) if ^a = A is in C",
            ZonkType.class,
            k -> k.c().boundOf(k.type()) instanceof Bound.Rigid,
            (m, k) -> m.call(new ZonkType(k.c(), UpdateClauses.rigid(k.c(), k.type()))));

    static final Clause<ZonkType, Type> Z2 = new Clause<>(
            "z2",
            "zonkType(C, ^a) = ^a if ^a is unbounded",
            ZonkType.class,
            k -> k.c().boundOf(k.type()) == Bound.None.BOTTOM,
            (m, k) -> k.type());

    static final Clause<ZonkType, Type> Z3 =
            new Clause<>("z3", "zonkType(C, a) = a", ZonkType.class, k -> Shapes.isAtom(k.type()), (m, k) -> k.type());

    static final Clause<ZonkType, Type> Z4 = new Clause<>(
            "z4",
            "zonkType(C, A -> B) = zonkType(C, A) -> zonkType(C, B)",
            ZonkType.class,
            k -> Shapes.isConstructed(k.type()),
            (m, k) -> Shapes.map(k.type(), part -> m.call(new ZonkType(k.c(), part))));

    // The variable is renamed, since a bound may mention a declared variable of its name.
    static final Clause<ZonkType, Type> Z5 = new Clause<>(
            "z5",
            "zonkType(C, forall a. R) = forall a. zonkType(C, R)",
            ZonkType.class,
            k -> k.type() instanceof Forall,
            (m, k) -> {
                Forall forall = (Forall) k.type();
                Name renamed = m.names.fresh(forall.variable().text());
                return Shapes.forall(renamed, m.call(new ZonkType(k.c(), forall.open(new Type.Var(renamed)))));
            });
}
