package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Con;
import dev.lemmacheck.syntax.Type.Forall;
import dev.lemmacheck.syntax.Type.Var;
import dev.lemmacheck.syntax.Type.Variable;
import org.apiguardian.api.API;

/** Capture-avoiding substitution in types. */
@API(status = API.Status.STABLE)
public final class Substitution {
    private Substitution() {}

    /** The papers' {@code [by/variable]type}. Parts that do not mention the variable are shared, not copied. */
    @SuppressWarnings("ReferenceEquality") // Identity is how an unchanged part is recognised.
    public static Type apply(Type type, Variable variable, Type by) {
        if (type instanceof Arrow arrow) {
            Type from = apply(arrow.from(), variable, by);
            Type to = apply(arrow.to(), variable, by);
            return from == arrow.from() && to == arrow.to() ? type : new Arrow(from, to);
        }
        if (type instanceof Forall forall) {
            Type bound = apply(forall.bound(), variable, by);
            Type body = Types.binds(forall, variable) ? forall.body() : apply(forall.body(), variable, by);
            if (body == forall.body()) {
                return bound == forall.bound() ? type : new Forall(forall.variable(), bound, body);
            }
            if (!Types.mentions(by, new Var(forall.variable()))) {
                return new Forall(forall.variable(), bound, body);
            }
            Var renamed = unusedIn(forall, by);
            return new Forall(renamed.name(), bound, apply(forall.open(renamed), variable, by));
        }
        if (type instanceof Con con && Types.mentions(con, variable)) {
            return new Con(
                    con.name(),
                    con.arguments().stream()
                            .map(each -> apply(each, variable, by))
                            .toList());
        }
        return Types.is(type, variable) ? by : type;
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
