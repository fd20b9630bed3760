package dev.lemmacheck.algorithmic.superf;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One named rule.
 *
 * @param <G> the kind of goal that it concludes
 * @param applies the shape of its conclusion, with the side conditions that the order of the figure implies
 */
record Rule<G>(String name, String text, Predicate<G> applies, Consumer<G> fire) {
    Rule<G> when(Predicate<G> other) {
        return new Rule<>(name, text, other, fire);
    }

    Rule<G> unless(Predicate<G> exception) {
        return when(applies.and(exception.negate()));
    }

    Rule<G> firing(Consumer<G> other) {
        return new Rule<>(name, text, applies, other);
    }
}
