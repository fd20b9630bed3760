package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A union, where it is positive, or an intersection: a type with its variables' bounds put in their place. */
final class Compact {
    /** One variable of one visit to a quantifier. */
    static final class Slot {
        final Object quantifier;
        final List<Compact> lowerBounds = new ArrayList<>();
        final List<Compact> upperBounds = new ArrayList<>();

        /** Whether it must stay as it is, with its bounds written out. */
        final boolean pinned;

        Slot(Object quantifier, boolean pinned) {
            this.quantifier = quantifier;
            this.pinned = pinned;
        }
    }

    /** A constructor with its arguments. */
    record Applied(String name, List<Compact> arguments) {}

    /** A quantifier with its body. */
    record Quantified(List<Slot> slots, Compact body) {}

    final boolean positive;
    final Set<Slot> slots = new LinkedHashSet<>();

    /** Variables of the context, and constructors without arguments. */
    final Set<Type> atoms = new LinkedHashSet<>();

    final List<Applied> applied = new ArrayList<>();
    final List<Quantified> quantified = new ArrayList<>();

    Compact(boolean positive) {
        this.positive = positive;
    }
}
