package dev.lemmacheck.generators.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * What is in scope inside a term, beyond its context.
 *
 * @param generalised type variables that rule gen will quantify, which no annotation can name
 * @param bound the variables of the lambdas and lets around, innermost last
 */
record Scope(List<Type> generalised, List<Declaration.Binding> bound) {
    static final Scope EMPTY = new Scope(List.of(), List.of());

    Scope generalising(List<Type> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Type> all = new ArrayList<>(generalised);
        all.addAll(more);
        return new Scope(all, bound);
    }

    Scope binding(Name name, Type type) {
        List<Declaration.Binding> more = new ArrayList<>(bound);
        more.add(new Declaration.Binding(name, type));
        return new Scope(generalised, more);
    }

    boolean canWrite(Type type) {
        for (Type each : generalised) {
            if (each instanceof Type.Var variable && Types.mentions(type, variable)) {
                return false;
            }
        }
        return true;
    }
}
