package dev.lemmacheck.generators;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One declarative rule, read as a way to build its conclusion from a given type.
 *
 * @param <M> what builds the premises: {@link Maker} for types, {@link TermMaker} for terms
 * @param <R> what is built
 */
@API(status = STABLE)
public final class Recipe<M, R> {
    /** The body of a recipe. */
    @FunctionalInterface
    public interface Builder<M, T extends Type, R> {
        /**
         * Builds something of about {@code size} constructors, or returns null where the rule does not apply. So
         * that generation ends, a premise must get a smaller size or a part of the type.
         */
        @Nullable
        R build(M maker, Worklist context, T type, int size);
    }

    private final long salt;
    private final int weight;
    private final Class<? extends Type> head;
    private final Builder<M, Type, R> builder;

    private Recipe(String name, int weight, Class<? extends Type> head, Builder<M, Type, R> builder) {

        this.salt = Dice.mix(0, name.hashCode()) | 1;
        this.weight = weight;
        this.head = head;
        this.builder = builder;
    }

    /**
     * A recipe for the types of one form, or for all with {@code Type.class}.
     *
     * @param name decides in which styles the recipe is left out; recipes of one name are left out together
     * @param weight from 1 to 100, against the other recipes for the same form; the built-in ones use 1 to 12
     */
    @SuppressWarnings("unchecked") // A recipe table offers a recipe only the types of its head.
    public static <M, T extends Type, R> Recipe<M, R> of(
            String name, int weight, Class<T> head, Builder<M, T, R> builder) {
        if (weight < 1 || weight > 100) {
            throw new IllegalArgumentException("the weight of " + name + " must be from 1 to 100, not " + weight);
        }
        return new Recipe<>(name, weight, head, (Builder<M, Type, R>) builder);
    }

    /** An odd number that tells this recipe from others in a style. */
    long salt() {
        return salt;
    }

    int weight() {
        return weight;
    }

    boolean takes(Class<? extends Type> form) {
        return head.isAssignableFrom(form);
    }

    @Nullable
    R build(M maker, Worklist context, Type type, int size) {
        return builder.build(maker, context, type, size);
    }
}
