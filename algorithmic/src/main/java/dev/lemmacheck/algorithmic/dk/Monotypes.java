package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Type;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** The monotypes of Figure 6: types with no quantifier. */
@API(status = API.Status.INTERNAL)
public final class Monotypes {
    private Monotypes() {}

    public static boolean is(Type type) {
        return over(type, variable -> true);
    }

    /** Whether the type is a monotype whose variables all pass a test. */
    static boolean over(Type type, Predicate<Type.Variable> allowed) {
        if (type instanceof Type.Arrow arrow) {
            return over(arrow.from(), allowed) && over(arrow.to(), allowed);
        }
        if (type instanceof Type.Con con) {
            return con.arguments().stream().allMatch(argument -> over(argument, allowed));
        }
        return type instanceof Type.Variable variable ? allowed.test(variable) : type instanceof Type.Base;
    }
}
