package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Type;

/**
 * A quantified type opened with a fresh variable.
 *
 * @param start the plan that declares the variable
 * @param scope the declaration from which the context is dropped when the variable leaves scope
 */
record Opened(Plan start, Type body, Declaration scope) {
    /** {@code G, a} and {@code A}. */
    static Opened universally(Type.Forall forall, OrderedContext context) {
        Type.Var variable = context.freshUniversal(forall.variable().text());
        Declaration declaration = new Declaration.TypeVar(variable.name(), Type.Extreme.TOP);
        return new Opened(Plan.plan().declare(declaration), forall.open(variable), declaration);
    }

    /** {@code G, >^a, ^a} and {@code [^a/a]A}. */
    static Opened existentially(Type.Forall forall, OrderedContext context) {
        Type.Ex variable = context.freshExistential(forall.variable().text());
        Declaration marker = new Declaration.Marker(variable.name());
        return new Opened(Plan.plan().declare(marker).declare(variable), forall.open(variable), marker);
    }
}
