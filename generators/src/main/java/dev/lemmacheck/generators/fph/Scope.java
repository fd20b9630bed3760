package dev.lemmacheck.generators.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is in scope inside a term, beyond its context.
 *
 * @param generalised type variables that rule gen will quantify, which no annotation can name
 * @param bound the variables of the lambdas and lets around, innermost last
 */
record Scope(List<Type> generalised, List<Declaration.Binding> bound) {
    static final Scope EMPTY = new Scope(List.of(), List.of());

    Scope generalising(List<Type> more) {
        return more.isEmpty()
                ? this
                : new Scope(Stream.concat(generalised.stream(), more.stream()).toList(), bound);
    }

    Scope binding(Name name, Type type) {
        List<Declaration.Binding> more = new ArrayList<>(bound);
        more.add(new Declaration.Binding(name, type));
        return new Scope(generalised, more);
    }

    boolean canWrite(Type type) {
        return generalised.isEmpty() || Collections.disjoint(Types.free(type), generalised);
    }
}
