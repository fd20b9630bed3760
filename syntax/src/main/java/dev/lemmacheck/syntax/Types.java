package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Type.Arrow;
import dev.lemmacheck.syntax.Type.Con;
import dev.lemmacheck.syntax.Type.Ex;
import dev.lemmacheck.syntax.Type.Forall;
import dev.lemmacheck.syntax.Type.Var;
import dev.lemmacheck.syntax.Type.Variable;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apiguardian.api.API;

/** The free variables of types. */
@API(status = API.Status.STABLE)
public final class Types {
    private Types() {}

    /** Whether {@code variable} is free in {@code type}. */
    public static boolean mentions(Type type, Variable variable) {
        if (type instanceof Arrow arrow) {
            return mentions(arrow.from(), variable) || mentions(arrow.to(), variable);
        }
        if (type instanceof Forall forall) {
            return mentions(forall.bound(), variable)
                    || (!binds(forall, variable) && mentions(forall.body(), variable));
        }
        return type instanceof Con con ? anArgumentMentions(con, variable) : is(type, variable);
    }

    private static boolean anArgumentMentions(Con con, Variable variable) {
        for (Type argument : con.arguments()) {
            if (mentions(argument, variable)) {
                return true;
            }
        }
        return false;
    }

    /** The free variables of both kinds, in the order in which they first occur. */
    public static Set<Variable> free(Type type) {
        Set<Variable> found = new LinkedHashSet<>();
        collect(type, found);
        return found;
    }

    /** The names of the free type and subtype variables. */
    @API(status = API.Status.INTERNAL)
    public static Set<Name> freeRigid(Type type) {
        Set<Name> names = new LinkedHashSet<>();
        for (Variable variable : free(type)) {
            if (variable instanceof Var var) {
                names.add(var.name());
            }
        }
        return names;
    }

    private static void collect(Type type, Set<Variable> found) {
        if (type instanceof Arrow arrow) {
            collect(arrow.from(), found);
            collect(arrow.to(), found);
        } else if (type instanceof Forall forall) {
            collect(forall.bound(), found);
            Var bound = new Var(forall.variable());
            boolean freeOutside = found.contains(bound);
            collect(forall.body(), found);
            if (!freeOutside) {
                found.remove(bound);
            }
        } else if (type instanceof Con con) {
            con.arguments().forEach(argument -> collect(argument, found));
        } else if (type instanceof Variable variable) {
            found.add(variable);
        }
    }

    static boolean is(Type type, Variable variable) {
        if (type instanceof Var var) {
            return variable instanceof Var other && var.name().equals(other.name());
        }
        return type instanceof Ex ex
                && variable instanceof Ex other
                && ex.name().equals(other.name());
    }

    static boolean binds(Forall forall, Variable variable) {
        return variable instanceof Var var && var.name().equals(forall.variable());
    }
}
