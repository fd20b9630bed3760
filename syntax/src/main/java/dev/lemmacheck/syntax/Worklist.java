package dev.lemmacheck.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Declarations and judgments in order; the rightmost is next. A context is a worklist with no judgment,
 * and {@code context |- judgment} is one with a single judgment at its end. Immutable, and pushing
 * shares the rest, so a trace can keep every state.
 */
@API(status = API.Status.STABLE)
public final class Worklist {
    public static final Worklist EMPTY = new Worklist(null, null, 0);

    private final @Nullable Worklist rest;
    private final @Nullable Entry last;
    private final int length;

    private Worklist(@Nullable Worklist rest, @Nullable Entry last, int length) {
        this.rest = rest;
        this.last = last;
        this.length = length;
    }

    /** The entries from left to right. */
    public static Worklist of(List<? extends Entry> entries) {
        return EMPTY.pushAll(entries);
    }

    /** This worklist with one more entry on its right. */
    public Worklist push(Entry entry) {
        return new Worklist(this, entry, length + 1);
    }

    /** Pushes the entries in their order, so the last is the next to be worked on. */
    public Worklist pushAll(List<? extends Entry> entries) {
        Worklist result = this;
        for (Entry entry : entries) {
            result = result.push(entry);
        }
        return result;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** Whether it is more than a context. */
    public boolean hasJudgment() {
        Worklist at = this;
        while (at.rest != null && at.last instanceof Declaration) {
            at = at.rest;
        }
        return !at.isEmpty();
    }

    public int length() {
        return length;
    }

    /** The rightmost entry. An empty worklist throws {@link NoSuchElementException}, here and in {@link #rest}. */
    public Entry last() {
        if (last == null) {
            throw new NoSuchElementException("the worklist is empty");
        }
        return last;
    }

    /** All but the rightmost entry. */
    public Worklist rest() {
        if (rest == null) {
            throw new NoSuchElementException("the worklist is empty");
        }
        return rest;
    }

    /** The entries from left to right. */
    public List<Entry> entries() {
        Entry[] entries = new Entry[length];
        for (Worklist at = this; !at.isEmpty(); at = at.rest()) {
            entries[at.length - 1] = at.last();
        }
        return Arrays.asList(entries);
    }

    /** The declarations alone. */
    public Worklist context() {
        return of(entries().stream().filter(Declaration.class::isInstance).toList());
    }

    /** This worklist with {@code change} applied to each type that stands in it, outside its terms. */
    public Worklist mapTypes(UnaryOperator<Type> change) {
        Worklist result = EMPTY;
        for (Entry entry : entries()) {
            result = result.push(entry.mapTypes(change));
        }
        return result;
    }

    /** The declaration of a type variable or a subtype variable, or null if there is none. */
    public Declaration.@Nullable Rigid rigid(Name name) {
        for (Worklist at = this; at.rest != null; at = at.rest) {
            Entry entry = at.last;
            if (entry instanceof Declaration.TypeVar variable && variable.name().equals(name)) {
                return variable;
            }
            if (entry instanceof Declaration.SubVar variable && variable.name().equals(name)) {
                return variable;
            }
        }
        return null;
    }

    /** The type of a term variable, or null if it is not declared. */
    public @Nullable Type typeOf(Name name) {
        for (Worklist at = this; at.rest != null; at = at.rest) {
            if (at.last instanceof Declaration.Binding binding && binding.name().equals(name)) {
                return binding.type();
            }
        }
        return null;
    }

    /** Whether {@code ^name} is declared, solved or not. */
    public boolean declaresExistential(Name name) {
        for (Worklist at = this; at.rest != null; at = at.rest) {
            if ((at.last instanceof Declaration.ExVar open && open.name().equals(name))
                    || (at.last instanceof Declaration.Solved solved
                            && solved.name().equals(name))) {
                return true;
            }
        }
        return false;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A shared prefix need not be compared.
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Worklist that) || length != that.length) {
            return false;
        }
        for (Worklist at = this; at != that; at = at.rest(), that = that.rest()) {
            if (!Objects.equals(at.last, that.last)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return entries().hashCode();
    }

    @Override
    public String toString() {
        return entries().toString();
    }
}
