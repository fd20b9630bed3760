package dev.lemmacheck.generators.superf;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A way to reach a goal by instantiating a variable's type and applying it. It is a guess, so scopes go unchecked. */
final class VariableUse {
    private final List<Type> parameters = new ArrayList<>();
    private final List<Type.Var> unknowns = new ArrayList<>();
    private final Map<Type.Var, Type> solved = new LinkedHashMap<>();

    private VariableUse() {}

    /** The shortest use with at least {@code least} and at most {@code most} arguments. */
    static Optional<VariableUse> of(Type type, Type goal, int least, int most, Supplier<Name> names) {
        VariableUse use = new VariableUse();
        for (Type rest = type; use.parameters.size() <= most; ) {
            use.solved.clear();
            if (use.parameters.size() >= least && use.matches(rest, goal)) {
                return Optional.of(use);
            }
            if (rest instanceof Type.Forall forall) {
                Type.Var unknown = new Type.Var(names.get());
                use.unknowns.add(unknown);
                rest = forall.open(unknown);
            } else if (rest instanceof Type.Arrow arrow) {
                use.parameters.add(arrow.from());
                rest = arrow.to();
            } else {
                break;
            }
        }
        return Optional.empty();
    }

    /** The types of the arguments, with a type of the caller's for each quantifier that the goal leaves open. */
    List<Type> arguments(Supplier<Type> any) {
        List<Type> arguments = new ArrayList<>(parameters);
        for (Type.Var unknown : unknowns) {
            if (arguments.stream().anyMatch(argument -> Types.mentions(argument, unknown))) {
                Type instance = solved.containsKey(unknown) ? solved.get(unknown) : any.get();
                arguments.replaceAll(argument -> Substitution.apply(argument, unknown, instance));
            }
        }
        return arguments;
    }

    private boolean matches(Type pattern, Type goal) {
        if (pattern instanceof Type.Var variable && unknowns.contains(variable)) {
            Type earlier = solved.putIfAbsent(variable, goal);
            return earlier == null || Alpha.equal(earlier, goal);
        }
        if (pattern instanceof Type.Arrow left && goal instanceof Type.Arrow right) {
            return matches(left.from(), right.from()) && matches(left.to(), right.to());
        }
        if (pattern instanceof Type.Con left && goal instanceof Type.Con right) {
            boolean same = left.name().equals(right.name());
            for (int index = 0; same && index < left.arguments().size(); index++) {
                same = matches(left.arguments().get(index), right.arguments().get(index));
            }
            return same;
        }
        return Alpha.equal(pattern, goal);
    }
}
