package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;

/** What the rules ask of a context. A type variable that it declares counts as free in it. */
final class Environments {
    private Environments() {}

    static boolean mentions(Worklist context, Type.Var variable) {
        for (Worklist at = context; !at.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration.Binding binding && Types.mentions(binding.type(), variable)) {
                return true;
            }
        }
        return context.rigid(variable.name()) != null;
    }

    /** {@code ftv(type) - ftv(context)}, in the order in which they occur. */
    static List<Type.Var> generalisable(Worklist context, Type type) {
        return Types.freeRigid(type).stream()
                .map(Type.Var::new)
                .filter(variable -> !mentions(context, variable))
                .toList();
    }

    static Type generalised(Worklist context, Type type) {
        return Boxes.forall(generalisable(context, type), type);
    }

    @SuppressWarnings("ReferenceEquality") // A premise mostly shares its conclusion's context.
    static boolean same(Worklist left, Worklist right) {
        if (left == right || left.isEmpty() || right.isEmpty()) {
            return left.length() == right.length();
        }
        return same(left.last(), right.last()) && same(left.rest(), right.rest());
    }

    private static boolean same(Entry left, Entry right) {
        if (left instanceof Declaration.Binding one && right instanceof Declaration.Binding other) {
            return one.name().equals(other.name()) && Alpha.equal(one.type(), other.type());
        }
        return left.equals(right);
    }
}
