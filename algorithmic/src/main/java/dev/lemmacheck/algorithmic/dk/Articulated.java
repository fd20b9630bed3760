package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Type;
import java.util.List;

/**
 * An existential variable split into an arrow: {@code G[^a2, ^a1, ^a = ^a1 -> ^a2]}.
 *
 * @param start the plan that makes that context
 */
record Articulated(Plan start, Type.Ex from, Type.Ex to) {
    static Articulated of(Type.Ex variable, OrderedContext context) {
        Type.Ex from = context.freshExistential(variable.name().text());
        Type.Ex to = context.freshExistential(variable.name().text());
        return new Articulated(Plan.plan().articulate(variable, new Type.Arrow(from, to), List.of(to, from)), from, to);
    }
}
