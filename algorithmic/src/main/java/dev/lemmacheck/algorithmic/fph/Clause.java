package dev.lemmacheck.algorithmic.fph;

import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * One clause of a function. The paper reads clauses from the top; here each guard says in full when its
 * clause applies, so their order is of no account.
 */
record Clause<K extends Call<R>, R>(
        String name, String text, Class<K> function, Predicate<K> guard, BiFunction<Machine, K, R> body) {

    boolean appliesTo(Call<?> call) {
        return function.isInstance(call) && guard.test(function.cast(call));
    }

    R run(Machine machine, Call<?> call) {
        return body.apply(machine, function.cast(call));
    }

    Clause<K, R> when(Predicate<K> other) {
        return new Clause<>(name, text, function, other, body);
    }

    Clause<K, R> doing(BiFunction<Machine, K, R> other) {
        return new Clause<>(name, text, function, guard, other);
    }
}
