package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One piece of a rule: a side condition, an entry that it pushes, or the substitution that it applies. */
@API(status = API.Status.INTERNAL)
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

    static final class Push extends Part {
        private final Rule.Value<Object, Object, ?> value;
        private final @Nullable UnaryOperator<Entry> change;

        /** The value is the entry, or for a {@link Role#RESULT} the type that the continuation is given. */
        Push(Role role, String text, Rule.Value<Object, Object, ?> value) {
            this(role, text, value, null);
        }

        private Push(
                Role role, String text, Rule.Value<Object, Object, ?> value, @Nullable UnaryOperator<Entry> change) {
            super(role, text);
            this.value = value;
            this.change = change;
        }

        /** Gives no entry where a continuation has nothing left to do. */
        @Nullable
        Entry make(Object first, Object second, Context g) {
            Object made = value.of(first, second, g);
            Entry entry = role() == Role.RESULT ? g.resume(second, (Type) made) : asEntry(made);
            return entry == null || change == null ? entry : change.apply(entry);
        }

        /**
         * A plain cast, but for the common forms by their classes. Java 17 remembers one interface for each class, and
         * threads that cast a class to two of them slow each other down.
         */
        private static Entry asEntry(Object made) {
            if (made instanceof Judgment.Subtype subtype) {
                return subtype;
            }
            if (made instanceof Declaration.ExVar existential) {
                return existential;
            }
            if (made instanceof Judgment.Infer infer) {
                return infer;
            }
            if (made instanceof Judgment.Check check) {
                return check;
            }
            return made instanceof Declaration.Binding binding ? binding : (Entry) made;
        }

        Push changed(String newText, UnaryOperator<Entry> next) {
            UnaryOperator<Entry> earlier = change;
            return new Push(role(), newText, value, earlier == null ? next : entry -> next.apply(earlier.apply(entry)));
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
