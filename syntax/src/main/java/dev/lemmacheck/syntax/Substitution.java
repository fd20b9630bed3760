package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Con;
import dev.lemmacheck.syntax.Type.Forall;
import dev.lemmacheck.syntax.Type.Var;
import dev.lemmacheck.syntax.Type.Variable;
import java.util.List;
import org.apiguardian.api.API;

/** Capture-avoiding substitution in types. */
@API(status = API.Status.STABLE)
@SuppressWarnings("ReferenceEquality") // Identity is how an unchanged part is recognised.
public final class Substitution {
    private Substitution() {}

    /** The papers' {@code [by/variable]type}. Parts that do not mention the variable are shared, not copied. */
    public static Type apply(Type type, Variable variable, Type by) {
        // Half of all nodes are leaves. This method is small enough to be inlined, so a leaf costs no call.
        if (type instanceof Arrow arrow) {
            return inArrow(arrow, variable, by);
        }
        if (type instanceof Forall forall) {
            return inForall(forall, variable, by);
        }
        if (type instanceof Con con) {
            return inConstructor(con, variable, by);
        }
        return Types.is(type, variable) ? by : type;
    }

    private static Type inArrow(Arrow arrow, Variable variable, Type by) {
        Type from = apply(arrow.from(), variable, by);
        Type to = apply(arrow.to(), variable, by);
        return from == arrow.from() && to == arrow.to() ? arrow : new Arrow(from, to);
    }

    private static Type inForall(Forall forall, Variable variable, Type by) {
        Type bound = apply(forall.bound(), variable, by);
        Type body = Types.binds(forall, variable) ? forall.body() : apply(forall.body(), variable, by);
        if (body == forall.body()) {
            return bound == forall.bound() ? forall : new Forall(forall.variable(), bound, body);
        }
        if (by instanceof Type.Ex || !Types.mentions(by, new Var(forall.variable()))) {
            return new Forall(forall.variable(), bound, body);
        }
        Var renamed = unusedIn(forall, by);
        return new Forall(renamed.name(), bound, apply(forall.open(renamed), variable, by));
    }

    private static Type inConstructor(Con con, Variable variable, Type by) {
        Type[] arguments = new Type[con.arguments().size()];
        boolean changed = false;
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = apply(con.arguments().get(i), variable, by);
            changed |= arguments[i] != con.arguments().get(i);
        }
        return changed ? new Con(con.name(), List.of(arguments)) : con;
    }

    private static Var unusedIn(Forall forall, Type other) {
        for (int id = forall.variable().id() + 1; ; id++) {
            Var candidate = new Var(new Name(forall.variable().text(), id));
            if (!Types.mentions(forall.body(), candidate) && !Types.mentions(other, candidate)) {
                return candidate;
            }
        }
    }
}
