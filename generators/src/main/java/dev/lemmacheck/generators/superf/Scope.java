package dev.lemmacheck.generators.superf;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * What is in scope inside a term, beyond its context.
 *
 * @param types the variables that an erased type abstraction binds, which no annotation can name
 */
record Scope(List<Declaration.Binding> terms, List<Type> types) {
    static final Scope EMPTY = new Scope(List.of(), List.of());

    Scope with(Name name, Type type) {
        return new Scope(plus(terms, new Declaration.Binding(name, type)), types);
    }

    Scope with(Type.Var variable) {
        return new Scope(terms, plus(types, variable));
    }

    static <T> List<T> plus(List<T> list, T more) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(more);
        return longer;
    }
}
