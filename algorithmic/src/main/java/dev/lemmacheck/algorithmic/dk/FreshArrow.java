package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Type;

/** The type {@code ^a -> ^b} that a lambda is given before its body is looked at. */
record FreshArrow(Type.Ex from, Type.Ex to) {
    static FreshArrow in(OrderedContext context) {
        return new FreshArrow(context.freshExistential("a"), context.freshExistential("b"));
    }

    /** The plan, then {@code ^a, ^b}. */
    Plan declaredAfter(Plan start) {
        return start.declare(from).declare(to);
    }

    Type type() {
        return new Type.Arrow(from, to);
    }
}
