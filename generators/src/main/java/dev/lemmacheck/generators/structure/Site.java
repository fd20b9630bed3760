package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** A type or a term where it stands in a case. */
@API(status = API.Status.INTERNAL)
public final class Site<T> {
    private final Worklist scope;
    private final T node;

    /** Its number among the types and terms of the case, from left to right and outside in. */
    final int position;

    /** The position of the first site that lies after it and not inside it. */
    int end;

    Site(int position, Worklist scope, T node) {
        this.position = position;
        this.scope = scope;
        this.node = node;
    }

    /** The entries to its left, and the binders around it. */
    public Worklist scope() {
        return scope;
    }

    public T node() {
        return node;
    }

    /** Whether the other site is this one, or lies inside it. */
    boolean holds(Site<?> other) {
        return position <= other.position && other.position < end;
    }
}
