package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.algorithmic.LimitPassed;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes an inferred type with unions and intersections, and without the variables that say nothing. Arrows are never
 * merged, since that is unsound with first-class polymorphism (the paper's footnote 9). No verdict depends on this.
 */
final class Simplifier {
    private final Map<Compact.Slot, List<Compact>> occurrences = new LinkedHashMap<>();
    private final Map<Compact.Slot, Name> names = new HashMap<>();

    private Simplifier(List<Compact> all) {
        for (Compact compact : all) {
            for (Compact.Slot slot : compact.slots) {
                if (!slot.pinned) {
                    occurrences
                            .computeIfAbsent(slot, unused -> new ArrayList<>())
                            .add(compact);
                }
            }
        }
    }

    /** A type that is too large to write without its sharing keeps its bounds. */
    static Type simplify(Polar type, Export export) {
        try {
            Coalescence coalescence = new Coalescence(export);
            Compact compact = coalescence.of(type);
            Simplifier simplifier = new Simplifier(coalescence.all());
            simplifier.dropVariables();
            return Lettering.of(simplifier.type(compact));
        } catch (LimitPassed unwieldy) {
            return export.type(type);
        }
    }

    private void dropVariables() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Compact.Slot slot : List.copyOf(occurrences.keySet())) {
                changed |= dropIfIdle(slot);
            }
            for (Compact.Slot slot : List.copyOf(occurrences.keySet())) {
                changed |= mergeIntoCompanion(slot, true) || mergeIntoCompanion(slot, false);
            }
        }
    }

    /** A variable says nothing if it has one polarity, or if something that outlives it stands beside it everywhere. */
    private boolean dropIfIdle(Compact.Slot slot) {
        List<Compact> places = occurrences.getOrDefault(slot, List.of());
        Compact first = places.get(0);
        boolean idle = places.stream().allMatch(place -> place.positive == first.positive)
                || first.atoms.stream().anyMatch(atom -> places.stream().allMatch(it -> it.atoms.contains(atom)))
                || first.slots.stream()
                        .anyMatch(other -> other != slot
                                && other.quantifier == slot.quantifier
                                && places.stream().allMatch(it -> it.slots.contains(other)));
        if (idle) {
            places.forEach(place -> place.slots.remove(slot));
            occurrences.remove(slot);
        }
        return idle;
    }

    /** Two variables of one quantifier that always stand together at one polarity cannot be told apart. */
    private boolean mergeIntoCompanion(Compact.Slot slot, boolean positive) {
        List<Compact> places = places(slot, positive);
        if (places.isEmpty()) {
            return false;
        }
        for (Compact.Slot other : List.copyOf(places.get(0).slots)) {
            List<Compact> others = occurrences.get(other);
            if (others != null
                    && other != slot
                    && other.quantifier == slot.quantifier
                    && Set.copyOf(places(other, positive)).equals(Set.copyOf(places))) {
                for (Compact place : occurrences.getOrDefault(slot, List.of())) {
                    place.slots.remove(slot);
                    if (place.slots.add(other)) {
                        others.add(place);
                    }
                }
                occurrences.remove(slot);
                return true;
            }
        }
        return false;
    }

    private List<Compact> places(Compact.Slot slot, boolean positive) {
        return occurrences.getOrDefault(slot, List.of()).stream()
                .filter(place -> place.positive == positive)
                .toList();
    }

    private Type type(Compact compact) {
        List<Type> parts = new ArrayList<>();
        compact.slots.forEach(slot -> parts.add(new Type.Var(name(slot))));
        parts.addAll(compact.atoms);
        for (Compact.Applied applied : compact.applied) {
            parts.add(Export.constructed(
                    applied.name(), applied.arguments().stream().map(this::type).toList()));
        }
        compact.quantified.forEach(quantified -> parts.add(type(quantified)));
        return joined(parts, compact.positive);
    }

    private static Type joined(List<Type> parts, boolean positive) {
        String connective = positive ? SpecialForms.UNION : SpecialForms.INTERSECTION;
        Type neutral = positive ? Type.Extreme.BOT : Type.Extreme.TOP;
        Type absorbing = positive ? Type.Extreme.TOP : Type.Extreme.BOT;
        List<Type> distinct = new ArrayList<>();
        parts.forEach(part -> addOperands(part, connective, distinct));
        distinct.remove(neutral);
        if (distinct.isEmpty() || distinct.contains(absorbing)) {
            return distinct.isEmpty() ? neutral : absorbing;
        }
        Type result = distinct.get(distinct.size() - 1);
        for (int index = distinct.size() - 2; index >= 0; index--) {
            result = new Type.Con(connective, List.of(distinct.get(index), result));
        }
        return result;
    }

    private static void addOperands(Type type, String connective, List<Type> distinct) {
        if (type instanceof Type.Con con
                && con.name().equals(connective)
                && con.arguments().size() == 2) {
            con.arguments().forEach(operand -> addOperands(operand, connective, distinct));
        } else if (distinct.stream().noneMatch(earlier -> Alpha.equal(earlier, type))) {
            distinct.add(type);
        }
    }

    /** Keeps the variables that the body needs, directly or through the bounds that are written out. */
    private Type type(Compact.Quantified quantified) {
        Type body = type(quantified.body());
        Set<Type.Variable> needed = new LinkedHashSet<>(Types.free(body));
        List<Compact.Slot> rest = new ArrayList<>(quantified.slots());
        List<Name> kept = new ArrayList<>();
        Set<Judgment.Subtype> bounds = new LinkedHashSet<>();
        for (int index = 0; index < rest.size(); index++) {
            Compact.Slot slot = rest.get(index);
            Type.Var variable = new Type.Var(name(slot));
            if (needed.contains(variable)) {
                kept.add(variable.name());
                rest.remove(index--);
                for (Judgment.Subtype bound : bounds(slot, variable)) {
                    bounds.add(bound);
                    if (needed.addAll(Types.free(new Type.Arrow(bound.left(), bound.right())))) {
                        index = -1;
                    }
                }
            }
        }
        boolean bottom = bounds.isEmpty() && body instanceof Type.Var variable && kept.contains(variable.name());
        return bottom ? Type.Extreme.BOT : Export.quantified(kept, List.copyOf(bounds), body);
    }

    private List<Judgment.Subtype> bounds(Compact.Slot slot, Type variable) {
        List<Judgment.Subtype> bounds = new ArrayList<>();
        slot.lowerBounds.forEach(lower -> bounds.add(new Judgment.Subtype(type(lower), variable)));
        slot.upperBounds.forEach(upper -> bounds.add(new Judgment.Subtype(variable, type(upper))));
        bounds.removeIf(bound -> bound.left() == Type.Extreme.BOT
                || bound.right() == Type.Extreme.TOP
                || bound.left().equals(bound.right()));
        return bounds;
    }

    /** No user can write such a name, so none is captured. */
    private Name name(Compact.Slot slot) {
        int next = names.size();
        return names.computeIfAbsent(slot, unused -> new Name("", next));
    }
}
