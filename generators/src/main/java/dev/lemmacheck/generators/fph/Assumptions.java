package dev.lemmacheck.generators.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** The context of one case, which grows as its term needs variables. */
final class Assumptions {
    private final FphTypes types;
    private final List<Type> declared = new ArrayList<>();
    private final List<Declaration.Binding> bindings = new ArrayList<>();

    Assumptions(FphTypes types, int typeVariables) {
        this.types = types;
        while (declared.size() < typeVariables) {
            declared.add(types.variable());
        }
    }

    List<Type> typeVariables(Scope scope) {
        List<Type> all = new ArrayList<>(declared);
        all.addAll(scope.generalised());
        return all;
    }

    List<Declaration.Binding> bindings() {
        return bindings;
    }

    /** A new variable that has this type in this scope. */
    Term assume(Scope scope, Type type) {
        Name name = types.name(type instanceof Type.Arrow ? "f" : "v");
        bindings.add(new Declaration.Binding(name, Polytypes.forall(scope.generalised(), type)));
        return new Term.Var(name);
    }

    void include(Declaration.Binding binding) {
        if (!bindings.contains(binding)) {
            bindings.add(binding);
        }
    }

    Worklist context() {
        Worklist context = Worklist.EMPTY;
        for (Type variable : declared) {
            context = context.push(new Declaration.TypeVar(((Type.Var) variable).name(), Type.Extreme.TOP));
        }
        return context.pushAll(bindings);
    }
}
