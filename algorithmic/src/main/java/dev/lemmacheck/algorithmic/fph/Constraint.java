package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Figure 8's C: a flag and a bound for each constrained variable. Immutable. */
@API(status = API.Status.INTERNAL)
public final class Constraint {
    public static final Constraint EMPTY = new Constraint(new Entry[0]);

    public record Entry(Name variable, Flag flag, Bound bound) {}

    /** Sorted by variable. */
    private final Entry[] entries;

    private Constraint(Entry[] entries) {
        this.entries = entries;
    }

    /** The entries must have distinct variables. */
    public static Constraint of(Collection<Entry> entries) {
        Entry[] sorted = entries.toArray(new Entry[0]);
        Arrays.sort(sorted, (a, b) -> compare(a.variable(), b.variable()));
        return new Constraint(sorted);
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(Arrays.asList(entries));
    }

    public int size() {
        return entries.length;
    }

    public List<Name> domain() {
        List<Name> domain = new ArrayList<>(entries.length);
        for (Entry entry : entries) {
            domain.add(entry.variable());
        }
        return domain;
    }

    public boolean has(Name variable) {
        return indexOf(variable) >= 0;
    }

    public @Nullable Entry entry(Name variable) {
        int index = indexOf(variable);
        return index < 0 ? null : entries[index];
    }

    /** Null unless the type is a variable of the domain. */
    @Nullable
    Bound boundOf(Type type) {
        Entry entry = type instanceof Type.Ex variable ? entry(variable.name()) : null;
        return entry == null ? null : entry.bound();
    }

    @Nullable
    Flag flagOf(Name variable) {
        Entry entry = entry(variable);
        return entry == null ? null : entry.flag();
    }

    /** Adds the entry, in place of any that its variable has. */
    public Constraint with(Entry entry) {
        int index = indexOf(entry.variable());
        int place = index < 0 ? -index - 1 : index;
        Entry[] result = Arrays.copyOf(entries, entries.length + (index < 0 ? 1 : 0));
        if (index < 0) {
            System.arraycopy(entries, place, result, place + 1, entries.length - place);
        }
        result[place] = entry;
        return new Constraint(result);
    }

    /** {@code C . D} of Definition 6.1. */
    public Constraint plus(Constraint other) {
        if (other.entries.length == 0) {
            return this;
        }
        Entry[] merged = new Entry[entries.length + other.entries.length];
        int mine = 0;
        int theirs = 0;
        for (int at = 0; at < merged.length; at++) {
            boolean mineFirst = theirs == other.entries.length
                    || (mine < entries.length
                            && compare(entries[mine].variable(), other.entries[theirs].variable()) <= 0);
            merged[at] = mineFirst ? entries[mine++] : other.entries[theirs++];
        }
        return new Constraint(merged);
    }

    /** {@code C . (a bottom)}, for each of the variables. */
    Constraint declaring(List<Name> variables, Flag flag) {
        if (variables.isEmpty()) {
            return this;
        }
        List<Entry> added = new ArrayList<>(variables.size());
        variables.forEach(variable -> added.add(new Entry(variable, flag, Bound.None.BOTTOM)));
        return plus(of(added));
    }

    Constraint restricted(Predicate<Name> kept) {
        Entry[] result = new Entry[entries.length];
        int count = 0;
        for (Entry entry : entries) {
            if (kept.test(entry.variable())) {
                result[count++] = entry;
            }
        }
        return count == entries.length ? this : new Constraint(Arrays.copyOf(result, count));
    }

    /** The paper's C-hat: these variables, and all that their bounds lead to. */
    public Set<Name> reach(Collection<Name> from) {
        Set<Name> reached = new HashSet<>();
        Deque<Name> pending = new ArrayDeque<>(from);
        while (!pending.isEmpty()) {
            Name variable = pending.pop();
            Entry entry = reached.add(variable) ? entry(variable) : null;
            if (entry != null) {
                pending.addAll(entry.bound().fcv());
            }
        }
        return reached;
    }

    /** The part that these variables reach. */
    public Constraint reachedFrom(Collection<Name> from) {
        boolean[] reached = marks(from);
        Entry[] result = new Entry[entries.length];
        int count = 0;
        for (int index = 0; index < entries.length; index++) {
            if (reached[index]) {
                result[count++] = entries[index];
            }
        }
        return count == entries.length ? this : new Constraint(Arrays.copyOf(result, count));
    }

    /** Whether these variables reach another. */
    boolean reaches(Collection<Name> from, Name variable) {
        int index = indexOf(variable);
        return !from.isEmpty() && (index < 0 ? reach(from).contains(variable) : marks(from)[index]);
    }

    /** For each entry, whether these variables reach it. It is {@link #reach} without a set, for the inner loops. */
    private boolean[] marks(Collection<Name> from) {
        boolean[] reached = new boolean[entries.length];
        List<Collection<Name>> pending = new ArrayList<>();
        pending.add(from);
        while (!pending.isEmpty()) {
            for (Name variable : pending.remove(pending.size() - 1)) {
                int index = indexOf(variable);
                if (index >= 0 && !reached[index]) {
                    reached[index] = true;
                    pending.add(entries[index].bound().fcv());
                }
            }
        }
        return reached;
    }

    /** The part that is reached from the domain of an earlier state of this constraint. */
    Constraint reachedFrom(Constraint earlier) {
        return size() == earlier.size() ? this : reachedFrom(earlier.domain());
    }

    /** The quantifier rank q of Definition 6.2. */
    public int rank() {
        int rank = entries.length;
        for (Entry entry : entries) {
            rank += entry.bound().rank();
        }
        return rank;
    }

    boolean mentions(Type.Var rigid) {
        for (Entry entry : entries) {
            if (entry.bound().mentions(rigid)) {
                return true;
            }
        }
        return false;
    }

    private int indexOf(Name variable) {
        int low = 0;
        int high = entries.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = compare(entries[middle].variable(), variable);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    private static int compare(Name a, Name b) {
        return a.id() != b.id() ? Integer.compare(a.id(), b.id()) : a.text().compareTo(b.text());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraint that && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return domain().hashCode();
    }
}
