package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns polar types and solved goals into the shared syntax, as they are. Variables are t1, t2..., skolems s3... */
final class Export {
    private final Map<Variable, Name> names;
    private final Set<String> taken = new HashSet<>();
    private final Map<Polar, Type> done = new HashMap<>();

    Export(Map<Variable, Name> declared) {
        names = new HashMap<>(declared);
        declared.values().forEach(name -> taken.add(name.text()));
    }

    Name name(Variable variable) {
        return names.computeIfAbsent(variable, this::spell);
    }

    private Name spell(Variable variable) {
        StringBuilder text = new StringBuilder(variable.isSkolem() ? "s" : "t").append(variable.id());
        while (taken.contains(text.toString())) {
            text.append('\'');
        }
        return Name.of(text.toString());
    }

    Type type(Polar type) {
        Type result = done.get(type);
        if (result == null) {
            result = convert(type);
            done.put(type, result);
        }
        return result;
    }

    private Type convert(Polar type) {
        if (type instanceof Variable variable) {
            return new Type.Var(name(variable));
        }
        if (type instanceof Constructed constructed) {
            return constructed(constructed.name(), mapped(constructed.arguments(), this::type));
        }
        Poly poly = (Poly) type;
        return poly.equals(Poly.BOT)
                ? Type.Extreme.BOT
                : quantified(names(poly.variables()), judgments(poly.bounds()), type(poly.body()));
    }

    static Type constructed(String name, List<Type> arguments) {
        if (name.equals(Constructed.ARROW)) {
            return new Type.Arrow(arguments.get(0), arguments.get(1));
        }
        if (name.equals(Constructed.TOP.name())) {
            return Type.Extreme.TOP;
        }
        return name.startsWith(".") ? Type.Base.valueOf(name.substring(1)) : new Type.Con(name, arguments);
    }

    static Type quantified(List<Name> variables, List<Judgment.Subtype> bounds, Type body) {
        Type result = body;
        for (int index = bounds.size() - 1; index >= 0; index--) {
            Judgment.Subtype bound = bounds.get(index);
            result = new Type.Con(SpecialForms.WHERE, List.of(bound.left(), bound.right(), result));
        }
        for (int index = variables.size() - 1; index >= 0; index--) {
            result = new Type.Forall(variables.get(index), Type.Extreme.TOP, result);
        }
        return result;
    }

    /** A body under all the bounds of a solver, and the flexible variables of those and of the type that it generalises. */
    Type generalised(Solver solver, Polar type, Type body) {
        Set<Bound> bounds = solver.inner().all();
        return quantified(names(solver.flexibleIn(type, bounds)), judgments(bounds), body);
    }

    Judgment.Subtype judgment(Bound bound) {
        return new Judgment.Subtype(type(bound.lower()), type(bound.upper()));
    }

    private List<Judgment.Subtype> judgments(Collection<Bound> bounds) {
        return mapped(bounds, this::judgment);
    }

    private List<Name> names(Collection<Variable> variables) {
        return mapped(variables, this::name);
    }

    /** A stream costs more than the work, on lists as short as these. */
    private static <A, B> List<B> mapped(Collection<A> items, Function<A, B> change) {
        List<B> all = new ArrayList<>(items.size());
        for (A item : items) {
            all.add(change.apply(item));
        }
        return all;
    }

    Solution.Typing typing(Inference inference) {
        return new Solution.Typing(
                inference.rule(),
                inference.term(),
                type(inference.type()),
                inference.premises().stream().map(this::typing).toList(),
                Optional.ofNullable(inference.own()).map(own -> solving(own, inference.ungeneralised(), List.of())));
    }

    /** @param type what is generalised, since it may mention flexible variables that have no bounds */
    Solution.Solving solving(Solver solver, Polar type, List<Variable> skolems) {
        return new Solution.Solving(
                names(solver.flexibleIn(type, solver.inner().all())),
                names(skolems),
                resolutions(solver.constraints()),
                judgments(solver.inner().all()),
                judgments(solver.outer()));
    }

    private List<Solution.Resolution> resolutions(List<Constraint> constraints) {
        List<Solution.Resolution> all = new ArrayList<>();
        for (Constraint constraint : constraints) {
            all.add(new Solution.Resolution(
                    constraint.rule(),
                    type(constraint.left()),
                    type(constraint.right()),
                    resolutions(constraint.premises()),
                    names(constraint.fresh()),
                    Optional.ofNullable(constraint.extruded()).map(this::judgment),
                    Optional.ofNullable(constraint.nested())
                            .map(inside -> solving(inside, Constructed.TOP, constraint.fresh()))));
        }
        return all;
    }
}
