package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Type;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One piece of a rule: a side condition, an entry that it pushes, or the substitution that it applies. */
public abstract sealed class Part {
    /** What a part does. */
    public enum Role {
        /** A condition that the left side shows by itself, as {@code a <: a} does. */
        PATTERN,
        CONDITION,
        DECLARATION,
        /** A declaration that takes the place of the variable that the rule solves. */
        INSERTION,
        SUBTYPING,
        JUDGMENT,
        /** The continuation, resumed with the judgment's result. */
        RESULT,
        SUBSTITUTION
    }

    private final Role role;
    private final String text;

    private Part(Role role, String text) {
        this.role = role;
        this.text = text;
    }

    public Role role() {
        return role;
    }

    /** The part in the ASCII notation, by which {@link Rule#without} and {@link Rule#changing} find it. */
    public String text() {
        return text;
    }

    static final class Condition extends Part {
        final Rule.Test<Object, Object> test;

        Condition(Role role, String text, Rule.Test<Object, Object> test) {
            super(role, text);
            this.test = test;
        }
    }

    /** Gives no entry where a continuation has nothing left to do. */
    @FunctionalInterface
    interface Maker {
        @Nullable
        Entry make(Object first, Object second, Context context);
    }

    static final class Push extends Part {
        final Maker maker;

        Push(Role role, String text, Maker maker) {
            super(role, text);
            this.maker = maker;
        }

        Push changed(String newText, UnaryOperator<Entry> change) {
            return new Push(role(), newText, (first, second, context) -> {
                Entry entry = maker.make(first, second, context);
                return entry == null ? null : change.apply(entry);
            });
        }
    }

    static final class Solution extends Part {
        final Rule.Value<Object, Object, Type.Ex> variable;
        final Rule.Value<Object, Object, Type> type;

        Solution(String text, Rule.Value<Object, Object, Type.Ex> variable, Rule.Value<Object, Object, Type> type) {
            super(Role.SUBSTITUTION, text);
            this.variable = variable;
            this.type = type;
        }
    }
}
