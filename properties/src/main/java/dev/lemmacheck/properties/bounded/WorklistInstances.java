package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Parts;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.bounded.BoundedLanguages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Worklist instantiation by given monotypes, and choices of monotypes that use all the scope there is. */
final class WorklistInstances {
    private WorklistInstances() {}

    /** The existential variables, from left to right. */
    static List<Type.Ex> existentials(Worklist worklist) {
        return worklist.entries().stream()
                .filter(Declaration.ExVar.class::isInstance)
                .map(entry -> new Type.Ex(((Declaration) entry).name()))
                .toList();
    }

    /** Empty if a monotype is out of its variable's scope, or if a variable is used where it is not declared. */
    static Optional<Worklist> of(Worklist worklist, Map<Type.Ex, Type> monotypes) {
        Worklist instance = Worklist.EMPTY;
        List<Entry> entries = new ArrayList<>(worklist.entries());
        for (int at = 0; at < entries.size(); at++) {
            if (entries.get(at) instanceof Declaration.ExVar declared) {
                Type.Ex variable = new Type.Ex(declared.name());
                Type monotype = monotypes.get(variable);
                if (monotype == null || !WellFormed.is(instance, monotype, BoundedLanguages.BOUNDED.extended())) {
                    return Optional.empty();
                }
                entries.subList(at, entries.size())
                        .replaceAll(entry -> entry.mapTypes(type -> Substitution.apply(type, variable, monotype)));
            } else {
                instance = instance.push(entries.get(at));
            }
        }
        Set<Type.Variable> free = new HashSet<>();
        instance.entries().forEach(entry -> Parts.forEachType(entry, type -> free.addAll(Types.free(type))));
        return free.stream().anyMatch(Type.Ex.class::isInstance) ? Optional.empty() : Optional.of(instance);
    }

    static boolean is(Worklist instance, Worklist worklist, Map<Type.Ex, Type> monotypes) {
        return of(worklist, monotypes).filter(it -> Alpha.equal(it, instance)).isPresent();
    }

    /** For each existential variable a monotype of its own, which mentions the last type variable that it may. */
    static Map<Type.Ex, Type> widest(Worklist worklist) {
        Map<Type.Ex, Type> monotypes = new HashMap<>();
        Type latest = Type.Base.UNIT;
        Type mark = Type.Base.UNIT;
        for (Entry entry : worklist.entries()) {
            if (entry instanceof Declaration.TypeVar variable && variable.bound() == Type.Extreme.TOP) {
                latest = new Type.Var(variable.name());
            } else if (entry instanceof Declaration.ExVar variable) {
                mark = new Type.Arrow(Type.Base.UNIT, mark);
                monotypes.put(new Type.Ex(variable.name()), new Type.Arrow(latest, mark));
            }
        }
        return monotypes;
    }

    /** As {@link #widest}, but making {@code variable} equal to {@code solution}, whose variables give up scope for it. */
    static Map<Type.Ex, Type> widestEquating(Worklist worklist, Type.Ex variable, Type solution) {
        Map<Type.Ex, Type> monotypes = widest(worklist);
        Type ofVariable = monotypes.getOrDefault(variable, Type.Base.UNIT);
        Type equated = solution;
        boolean passed = false;
        for (Type.Ex each : existentials(worklist)) {
            if (passed && Types.mentions(solution, each)) {
                ofVariable = new Type.Arrow(ofVariable, Type.Base.UNIT);
                monotypes.put(each, ofVariable);
            }
            equated = Substitution.apply(equated, each, monotypes.getOrDefault(each, each));
            passed |= each.equals(variable);
        }
        monotypes.put(variable, equated);
        return monotypes;
    }
}
