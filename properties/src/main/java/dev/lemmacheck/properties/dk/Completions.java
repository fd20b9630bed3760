package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Complete contexts, which the paper writes with an omega: those with no unsolved variable. */
final class Completions {
    private static final List<Type> CLOSED =
            List.of(Type.Base.INT, Type.Base.BOOL, new Type.Arrow(Type.Base.UNIT, Type.Base.INT));

    private Completions() {}

    /** The worklist with those of its unsolved variables solved that have a solution in the map. */
    static Worklist solving(Worklist worklist, Map<Name, Type> solutions) {
        Worklist result = Worklist.EMPTY;
        for (Entry entry : worklist.entries()) {
            Type solution = entry instanceof Declaration.ExVar open ? solutions.get(open.name()) : null;
            result = result.push(
                    solution == null ? entry : new Declaration.Solved(((Declaration) entry).name(), solution));
        }
        return result;
    }

    /** Solves every unsolved variable: by the map, or else with {@code 1}. */
    static Worklist completing(Worklist context, Map<Name, Type> solutions) {
        Map<Name, Type> all = new HashMap<>(solutions);
        OrderedContext.of(context).unsolved().forEach(variable -> all.putIfAbsent(variable.name(), Type.Base.UNIT));
        return solving(context, all);
    }

    /** Solves the variables as differently as it can, which shows up an equation that was not recorded. */
    static Worklist spreading(Worklist context) {
        Map<Name, Type> solutions = new HashMap<>();
        List<Type> choices = new ArrayList<>(CLOSED);
        for (Entry entry : context.entries()) {
            if (entry instanceof Declaration.TypeVar variable) {
                choices.add(0, new Type.Var(variable.name()));
            } else if (entry instanceof Declaration.ExVar variable) {
                solutions.put(variable.name(), choices.get(solutions.size() % choices.size()));
            }
        }
        return solving(context, solutions);
    }

    /** Figure 14: the declarative context {@code [O]G}, where it is defined. */
    static Optional<Worklist> apply(Worklist complete, Worklist context) {
        OrderedContext solutions = OrderedContext.of(complete);
        List<Entry> result = new ArrayList<>();
        Worklist rest = context;
        for (Worklist at = complete; !at.isEmpty(); at = at.rest()) {
            Declaration last = (Declaration) at.last();
            if (last instanceof Declaration.Solved && !rest.declaresExistential(last.name())) {
                continue;
            }
            if (rest.isEmpty() || !fits(last, (Declaration) rest.last(), solutions)) {
                return Optional.empty();
            }
            rest = rest.rest();
            if (last instanceof Declaration.Binding || last instanceof Declaration.TypeVar) {
                result.add(0, last.mapTypes(solutions::apply));
            }
        }
        return rest.isEmpty() ? Optional.of(Worklist.of(result)) : Optional.empty();
    }

    private static boolean fits(Declaration complete, Declaration other, OrderedContext solutions) {
        if (!complete.name().equals(other.name())) {
            return false;
        }
        if (complete instanceof Declaration.Binding left && other instanceof Declaration.Binding right) {
            return Alpha.equal(solutions.apply(left.type()), solutions.apply(right.type()));
        }
        if (complete instanceof Declaration.Solved left) {
            return other instanceof Declaration.ExVar
                    || (other instanceof Declaration.Solved right
                            && Alpha.equal(solutions.apply(left.solution()), solutions.apply(right.solution())));
        }
        return !(complete instanceof Declaration.ExVar) && complete.equals(other);
    }

    /**
     * Records what each existential variable of the pattern must be for the pattern to equal the type. It does
     * not say whether they then are equal: the first answer for a variable stands, and mismatches are passed over.
     */
    static void match(Type pattern, Type type, Map<Name, Type> forced) {
        if (pattern instanceof Type.Ex variable) {
            forced.putIfAbsent(variable.name(), type);
        } else if (pattern instanceof Type.Arrow left && type instanceof Type.Arrow right) {
            match(left.from(), right.from(), forced);
            match(left.to(), right.to(), forced);
        } else if (pattern instanceof Type.Forall left && type instanceof Type.Forall right) {
            match(left.body(), right.body(), forced);
        } else if (pattern instanceof Type.Con left
                && type instanceof Type.Con right
                && left.name().equals(right.name())) {
            for (int i = 0; i < left.arguments().size(); i++) {
                match(left.arguments().get(i), right.arguments().get(i), forced);
            }
        }
    }
}
