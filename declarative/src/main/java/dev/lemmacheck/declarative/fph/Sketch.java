package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A {@link Typing} while the search is at work on it: its types may have holes and boxes. */
final class Sketch {
    final List<Type> abstracted = new ArrayList<>();
    final List<Type> arguments = new ArrayList<>();
    final List<Type> unboxing = new ArrayList<>();
    final List<Type> generalised = new ArrayList<>();
    private final List<Sketch> parts = new ArrayList<>();
    Type type = Type.Base.UNIT;

    /** The sketch for the next subterm. */
    Sketch part() {
        parts.add(new Sketch());
        return parts.get(parts.size() - 1);
    }

    Typing finished(Guesses guesses) {
        return new Typing(
                each(abstracted, Sketch::name),
                guesses.finished(type),
                each(arguments, guesses::finished),
                each(unboxing, guesses::finished),
                each(generalised, Sketch::name),
                each(parts, part -> part.finished(guesses)));
    }

    private static Name name(Type variable) {
        return ((Type.Var) variable).name();
    }

    private static <T, R> List<R> each(List<T> all, Function<T, R> change) {
        return all.isEmpty() ? List.of() : all.stream().map(change).toList();
    }
}
