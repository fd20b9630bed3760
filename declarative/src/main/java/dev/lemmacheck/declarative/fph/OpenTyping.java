package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A {@link Typing} while the search is at work on it: its types may have holes and boxes. */
final class OpenTyping {
    final List<Type> abstracted = new ArrayList<>();
    final List<Type> arguments = new ArrayList<>();
    final List<Type> unboxing = new ArrayList<>();
    final List<Type> generalised = new ArrayList<>();
    private final List<OpenTyping> parts = new ArrayList<>();
    Type type = Type.Base.UNIT;

    /** The typing of the next subterm. */
    OpenTyping part() {
        parts.add(new OpenTyping());
        return parts.get(parts.size() - 1);
    }

    Typing finished(Holes holes) {
        return new Typing(
                each(abstracted, OpenTyping::name),
                holes.finished(type),
                each(arguments, holes::finished),
                each(unboxing, holes::finished),
                each(generalised, OpenTyping::name),
                each(parts, part -> part.finished(holes)));
    }

    private static Name name(Type variable) {
        return ((Type.Var) variable).name();
    }

    private static <T, R> List<R> each(List<T> all, Function<T, R> change) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<R> changed = new ArrayList<>(all.size());
        for (T item : all) {
            changed.add(change.apply(item));
        }
        return changed;
    }
}
