package dev.lemmacheck.declarative.superf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** {@code forall V {S}}. As a statement, it says that the quantifier is consistent. */
@API(status = API.Status.INTERNAL)
public record Quantifier(List<Ty.Var> variables, List<Bound> bounds) implements Statement {
    static final Quantifier NONE = new Quantifier(List.of(), List.of());

    @SuppressWarnings("ReferenceEquality") // A variable is equal only to itself, and this is the innermost loop.
    boolean binds(Ty.Var variable) {
        for (int index = 0; index < variables.size(); index++) {
            if (variables.get(index) == variable) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return variables.isEmpty() && bounds.isEmpty();
    }

    boolean sameShape(Quantifier other) {
        return variables.size() == other.variables.size() && bounds.size() == other.bounds.size();
    }

    Quantifier map(UnaryOperator<Ty> change) {
        List<Bound> changed = Tys.mapAll(bounds, bound -> bound.map(change));
        return changed == bounds ? this : new Quantifier(variables, changed);
    }

    /** The substitution of the types for the variables, in order. */
    UnaryOperator<Ty> with(List<? extends Ty> types) {
        Map<Ty.Var, Ty> images = new HashMap<>(types.size());
        for (int index = 0; index < types.size(); index++) {
            images.put(variables.get(index), types.get(index));
        }
        return type -> Tys.substitute(type, images::get);
    }
}
