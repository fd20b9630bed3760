package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Moves quantifiers across arrows. Calculi differ on whether the two types are then related, and no rule that keeps
 * the shape of a type leads from one to the other.
 */
@API(status = API.Status.INTERNAL)
public final class QuantifierMoves {
    private QuantifierMoves() {}

    /**
     * The types that differ from this one by one move at its root. {@code forall a. A -> B} becomes
     * {@code A -> forall a. B} or {@code (forall a. A) -> B}, and the reverse, where no variable changes its binder.
     */
    public static List<Type> of(Type type) {
        List<Type> moved = new ArrayList<>(2);
        if (type instanceof Type.Forall forall && forall.body() instanceof Type.Arrow arrow) {
            if (!usedIn(arrow.from(), forall)) {
                moved.add(new Type.Arrow(arrow.from(), over(arrow.to(), forall)));
            }
            if (!usedIn(arrow.to(), forall)) {
                moved.add(new Type.Arrow(over(arrow.from(), forall), arrow.to()));
            }
        } else if (type instanceof Type.Arrow arrow) {
            if (arrow.to() instanceof Type.Forall forall && !usedIn(arrow.from(), forall)) {
                moved.add(over(new Type.Arrow(arrow.from(), forall.body()), forall));
            }
            if (arrow.from() instanceof Type.Forall forall && !usedIn(arrow.to(), forall)) {
                moved.add(over(new Type.Arrow(forall.body(), arrow.to()), forall));
            }
        }
        return moved;
    }

    private static boolean usedIn(Type type, Type.Forall quantifier) {
        return Types.mentions(type, new Type.Var(quantifier.variable()));
    }

    private static Type over(Type body, Type.Forall quantifier) {
        return new Type.Forall(quantifier.variable(), quantifier.bound(), body);
    }
}
