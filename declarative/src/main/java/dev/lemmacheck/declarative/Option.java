package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Type;
import org.jspecify.annotations.Nullable;

/** One way for the lazy search to go on, and the premises that are then to be met. */
record Option(
        @Nullable Rule rule,
        Holes.@Nullable Hole hole,
        @Nullable Type head,
        Premises premises) {
    static Option usingRule(Rule rule, Premises premises) {
        return new Option(rule, null, null, premises);
    }

    static Option fillingHole(Holes.Hole hole, Type head, Premises premises) {
        return new Option(null, hole, head, premises);
    }

    static Option meeting(Premises premises) {
        return new Option(null, null, null, premises);
    }
}
