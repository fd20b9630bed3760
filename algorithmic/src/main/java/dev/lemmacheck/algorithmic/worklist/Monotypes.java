package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Which types are monotypes. An arrow or a constructor is one when its arguments are, so only leaves vary. */
@API(status = API.Status.STABLE)
@FunctionalInterface
public interface Monotypes {
    /** Base types, existential variables, and type variables whose bound is {@code Top}. */
    Monotypes PLAIN = (leaf, context) -> leaf instanceof Type.Var variable
            ? Context.declaration(context, variable) instanceof Declaration.TypeVar declared
                    && declared.bound() == Type.Extreme.TOP
            : leaf instanceof Type.Base || leaf instanceof Type.Ex;

    /** Decides a type that is neither an arrow nor a constructor. */
    boolean containLeaf(Type leaf, Worklist context);

    default boolean contain(Type type, Worklist context) {
        if (type instanceof Type.Arrow arrow) {
            return contain(arrow.from(), context) && contain(arrow.to(), context);
        }
        if (type instanceof Type.Con con) {
            return con.arguments().stream().allMatch(argument -> contain(argument, context));
        }
        return containLeaf(type, context);
    }

    /** These monotypes, with more leaves. */
    default Monotypes or(Monotypes more) {
        return (leaf, context) -> containLeaf(leaf, context) || more.containLeaf(leaf, context);
    }
}
