package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** The outermost form of a type. Arrows and all other constructors are invariant, so they are treated alike. */
@API(status = API.Status.INTERNAL)
public final class Shapes {
    private Shapes() {}

    /** A rigid variable or a base type. */
    public static boolean isAtom(Type type) {
        return type instanceof Type.Var || type instanceof Type.Base;
    }

    static boolean isConstructed(Type type) {
        return type instanceof Type.Arrow || type instanceof Type.Con;
    }

    public static boolean sameConstructor(Type left, Type right) {
        return (left instanceof Type.Arrow && right instanceof Type.Arrow)
                || (left instanceof Type.Con a
                        && right instanceof Type.Con b
                        && a.name().equals(b.name())
                        && a.arguments().size() == b.arguments().size());
    }

    /** The arguments of a constructor, or the body of a quantifier. */
    public static List<Type> parts(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return List.of(arrow.from(), arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return List.of(forall.body());
        }
        return type instanceof Type.Con con ? con.arguments() : List.of();
    }

    /** The type with {@code change} applied to each of its {@link #parts}, from left to right. */
    public static Type map(Type type, UnaryOperator<Type> change) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(change.apply(arrow.from()), change.apply(arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            return forall(forall.variable(), change.apply(forall.body()));
        }
        if (type instanceof Type.Con con) {
            List<Type> arguments = new ArrayList<>(con.arguments());
            arguments.replaceAll(change);
            return new Type.Con(con.name(), arguments);
        }
        return type;
    }

    public static Type forall(Name variable, Type body) {
        return new Type.Forall(variable, Type.Extreme.TOP, body);
    }

    public static Type forall(List<Name> variables, Type body) {
        Type result = body;
        for (int i = variables.size() - 1; i >= 0; i--) {
            result = forall(variables.get(i), result);
        }
        return result;
    }

    public static boolean isMonotype(Type type) {
        if (type instanceof Type.Forall) {
            return false;
        }
        for (Type part : parts(type)) {
            if (!isMonotype(part)) {
                return false;
            }
        }
        return true;
    }

    /** The paper's fcv: the constrained variables, in the order in which they first occur. */
    public static Set<Name> fcv(Type type) {
        Set<Name> found = new LinkedHashSet<>();
        collect(type, found);
        return found;
    }

    private static void collect(Type type, Set<Name> found) {
        if (type instanceof Type.Ex variable) {
            found.add(variable.name());
        } else if (type instanceof Type.Arrow arrow) {
            collect(arrow.from(), found);
            collect(arrow.to(), found);
        } else if (type instanceof Type.Forall forall) {
            collect(forall.body(), found);
        } else if (type instanceof Type.Con con) {
            for (Type argument : con.arguments()) {
                collect(argument, found);
            }
        }
    }

    /** Replaces constrained variables. No quantifier of the type may bind a variable of a replacement. */
    public static Type replace(Type type, Map<Name, ? extends Type> replacements) {
        if (type instanceof Type.Ex variable) {
            Type replacement = replacements.get(variable.name());
            return replacement == null ? type : replacement;
        }
        return map(type, part -> replace(part, replacements));
    }

    static int size(Type type) {
        int size = 1;
        for (Type part : parts(type)) {
            size += size(part);
        }
        return size;
    }
}
