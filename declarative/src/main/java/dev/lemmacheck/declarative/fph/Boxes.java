package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Boxy types (Figure 1). A box is a constructor that no user can write, and holds a type with no box in it. */
@API(status = API.Status.INTERNAL)
public final class Boxes {
    private static final String BOX = "Box#";

    private Boxes() {}

    /** The type in one box, with the boxes inside it discarded. */
    public static Type box(Type type) {
        return new Type.Con(BOX, List.of(strip(type)));
    }

    public static boolean isBox(Type type) {
        return type instanceof Type.Con con && con.name().equals(BOX);
    }

    static Type content(Type box) {
        return children(box).get(0);
    }

    /** Definition 3.1. */
    public static Type strip(Type type) {
        return isBox(type) ? strip(content(type)) : map(type, Boxes::strip);
    }

    /** The types directly under an arrow, a constructor, a box or a quantifier. */
    public static List<Type> children(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return List.of(arrow.from(), arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return List.of(forall.body());
        }
        return type instanceof Type.Con con ? con.arguments() : List.of();
    }

    /** The type with its children changed, with no regard for binders. If none changes, it is the same object. */
    @SuppressWarnings("ReferenceEquality")
    public static Type map(Type type, UnaryOperator<Type> change) {
        if (type instanceof Type.Arrow arrow) {
            Type from = change.apply(arrow.from());
            Type to = change.apply(arrow.to());
            return from == arrow.from() && to == arrow.to() ? type : new Type.Arrow(from, to);
        }
        if (type instanceof Type.Forall forall) {
            Type body = change.apply(forall.body());
            return body == forall.body() ? type : new Type.Forall(forall.variable(), forall.bound(), body);
        }
        if (type instanceof Type.Con con) {
            Type[] arguments = new Type[con.arguments().size()];
            boolean changed = false;
            for (int index = 0; index < arguments.length; index++) {
                arguments[index] = change.apply(con.arguments().get(index));
                changed |= arguments[index] != con.arguments().get(index);
            }
            return changed ? new Type.Con(con.name(), List.of(arguments)) : type;
        }
        return type;
    }

    /** Whether both are arrows, one constructor with as many arguments, or the same variable or base type. */
    public static boolean sameHead(Type left, Type right) {
        if (left instanceof Type.Con one && right instanceof Type.Con other) {
            return one.name().equals(other.name())
                    && one.arguments().size() == other.arguments().size();
        }
        return left instanceof Type.Arrow
                ? right instanceof Type.Arrow
                : !(left instanceof Type.Forall) && left.equals(right);
    }

    /** Definition 3.2: {@code [by/variable]type}, where what lands in a box loses its own boxes. */
    public static Type substitute(Type type, Type.Var variable, Type by) {
        return flattened(Substitution.apply(type, variable, by));
    }

    /** How many quantifiers lead the type, outside any box. */
    static int quantifiers(Type type) {
        return type instanceof Type.Forall forall ? 1 + quantifiers(forall.body()) : 0;
    }

    /** Takes off one leading quantifier for each argument, for as long as there are any. */
    static Type instantiate(Type type, List<Type> arguments) {
        Type body = type;
        for (Type argument : arguments) {
            body = body instanceof Type.Forall forall ? forall.open(argument) : body;
        }
        return flattened(body);
    }

    /** {@code forall variables. body}. */
    static Type forall(List<? extends Type> variables, Type body) {
        Type type = body;
        for (int index = variables.size() - 1; index >= 0; index--) {
            type = new Type.Forall(((Type.Variable) variables.get(index)).name(), Type.Extreme.TOP, type);
        }
        return type;
    }

    /** Whether the variable occurs in some box of the type. */
    static boolean hides(Type type, Type.Var variable) {
        return Types.mentions(type, variable)
                && (isBox(type) || children(type).stream().anyMatch(child -> hides(child, variable)));
    }

    /** The type with each box pushed as deep as it goes, and dropped where it holds a monotype. */
    static Type unboxed(Type type) {
        if (!isBox(type)) {
            return map(type, Boxes::unboxed);
        }
        return content(type) instanceof Type.Forall ? type : unboxed(pushed(type));
    }

    /** The type with a box at its top moved under the arrow or constructor that it holds. */
    public static Type pushed(Type type) {
        return isBox(type) && !(content(type) instanceof Type.Forall) ? map(content(type), Boxes::box) : type;
    }

    /** The type with no box inside another. */
    private static Type flattened(Type type) {
        return isBox(type) ? box(type) : map(type, Boxes::flattened);
    }
}
