package dev.lemmacheck.declarative;

import org.jspecify.annotations.Nullable;

/**
 * The open choices of a search, with backjumping. A set of choices is a {@code long}, with one bit for each
 * place in the stack; the deepest places share the last bit, which costs time and never an answer. A failure
 * names the choices that caused it, and any later choice is abandoned, since its other options would end in
 * the same failure.
 *
 * @param <S> the state to return to
 * @param <O> an option
 */
final class Choices<S, O> {
    private static final int SHARED = Long.SIZE - 1;

    /** An option to take, and the choices that taking it depends on. */
    record Retry<S, O>(S state, O option, long causes) {}

    /** Options not yet tried, with the causes of the choice and of the failures of its earlier options. */
    private record Choice<S, O>(S state, Link<O> options, long causes) {}

    private @Nullable Link<Choice<S, O>> stack;
    private int height;

    /** Keeps the options for later, and returns the bit that stands for the one being taken instead. */
    long open(S state, Link<O> others, long causes) {
        stack = new Link<>(new Choice<>(state, others, causes), stack);
        return bit(height++);
    }

    /** The latest option that could avoid a failure with these causes; null if there is none. */
    @Nullable
    Retry<S, O> retry(long failure) {
        while (stack != null) {
            Choice<S, O> choice = stack.first();
            stack = stack.rest();
            long own = bit(--height);
            if ((failure & own) != 0) {
                long blame = choice.causes() | (height > SHARED ? failure : failure & ~own);
                Link<O> others = choice.options().rest();
                // The last option is no choice: it is forced by whatever ruled out the others.
                long causes = others == null ? blame : choice.causes() | open(choice.state(), others, blame);
                return new Retry<>(choice.state(), choice.options().first(), causes);
            }
        }
        return null;
    }

    private static long bit(int place) {
        return 1L << Math.min(place, SHARED);
    }
}
