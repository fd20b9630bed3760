package dev.lemmacheck.declarative.fph;

import dev.lemmacheck.syntax.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * One rule, read from its premises to its conclusion.
 *
 * @param text on one line, with {@code {A}} for a box and {@code |A|} for stripping
 * @param relations those that it is a rule of
 * @param sorts where it departs from the usual sort of a metavariable; the search reads these too
 * @param conclusion takes the guesses and premises in order, and gives the type on the right of the conclusion
 */
@API(status = API.Status.INTERNAL)
public record FphRule(
        String name,
        String text,
        Set<Relation> relations,
        Map<Metavariable, Sort> sorts,
        Function<Step, Type> conclusion) {

    static FphRule of(String name, String text, Relation relation, Function<Step, Type> conclusion) {
        return new FphRule(name, text, Set.of(relation), Map.of(), conclusion);
    }

    /** The same rule, in Figure 6 as well as Figure 2. */
    FphRule shared() {
        return new FphRule(name, text, Set.of(Relation.TYPING, Relation.TYPING_WITH_INSTANCE), sorts, conclusion);
    }

    public FphRule with(Metavariable metavariable, Sort sort) {
        Map<Metavariable, Sort> changed = new HashMap<>(sorts);
        changed.put(metavariable, sort);
        return new FphRule(name, text, relations, Map.copyOf(changed), conclusion);
    }

    public FphRule concluding(Function<Step, Type> other) {
        return new FphRule(name, text, relations, sorts, other);
    }

    Sort sort(Metavariable metavariable) {
        return sorts.getOrDefault(metavariable, metavariable.usual);
    }
}
