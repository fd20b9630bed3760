package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The paper's environment.
 *
 * @param variables the constrained variables that its types reach all the others from
 */
record Environment(Worklist bindings, List<Name> variables) {
    /** The type may mention only constrained variables that the environment reaches. */
    Environment with(Name name, Type type) {
        return new Environment(bindings.push(new Declaration.Binding(name, type)), variables);
    }

    /** With the parameter of a lambda, whose type is a new variable. */
    Environment withParameter(Name name, Type.Ex variable) {
        List<Name> more = new ArrayList<>(variables);
        more.add(variable.name());
        return new Environment(bindings.push(new Declaration.Binding(name, variable)), more);
    }

    /** The variables that the type reaches and this environment does not. */
    Set<Name> generalisable(Constraint constraint, Type type) {
        Set<Name> reached = constraint.reach(Shapes.fcv(type));
        if (!reached.isEmpty() && !variables.isEmpty()) {
            reached.removeAll(constraint.reach(variables));
        }
        return reached;
    }
}
