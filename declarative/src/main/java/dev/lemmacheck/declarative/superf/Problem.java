package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A judgment and its context, with the means to read the shared syntax as this system's types. */
final class Problem {
    private final Worklist worklist;
    private final Map<Name, Ty.Var> free = new LinkedHashMap<>();
    private final Context context;
    private final int size;

    Problem(Worklist worklist) {
        this.worklist = worklist;
        this.size = Size.in(SuperfLanguages.SUPERF).of(worklist);
        Context declared = Context.EMPTY;
        for (Entry entry : worklist.entries()) {
            if (entry instanceof Declaration.TypeVar variable) {
                declared = declared.with(new Quantifier(List.of(variable(variable.name())), List.of()));
            } else if (entry instanceof Declaration.Binding binding) {
                declared = declared.with(binding.name(), type(binding.type()));
            }
        }
        this.context = declared;
    }

    Worklist worklist() {
        return worklist;
    }

    Context context() {
        return context;
    }

    /** Null for a bare context. */
    @Nullable
    Judgment goal() {
        return !worklist.isEmpty() && worklist.last() instanceof Judgment judgment ? judgment : null;
    }

    /** A budget that grows with the judgment, so that a large plain one is still answered. */
    Budget budget(int steps) {
        return new Budget(steps + steps / 50 * size);
    }

    Ty.Var variable(Name name) {
        return free.computeIfAbsent(name, unseen -> new Ty.Var(worklist.rigid(name) == null ? "" : name.text(), 0));
    }

    /** A type that the user wrote. Adjacent quantifiers become one, and each binder is a new variable. */
    Ty type(Type type) {
        return read(type, Map.of(), false);
    }

    /** A type from an algorithm, whose quantifiers may have bounds. */
    Ty bounded(Type type) {
        return read(type, Map.of(), true);
    }

    /** Like {@link #bounded}, but the outermost binders are the variables that are free under those names. */
    Ty.Forall opened(Type type) {
        return quantified(type, Map.of(), true, true);
    }

    private Ty read(Type type, Map<Name, Ty.Var> bound, boolean bounds) {
        if (type instanceof Type.Variable variable) {
            Ty.Var binder = bound.get(variable.name());
            return binder == null ? variable(variable.name()) : binder;
        }
        if (type instanceof Type.Arrow arrow) {
            return new Ty.Fun(read(arrow.from(), bound, bounds), read(arrow.to(), bound, bounds));
        }
        if (type instanceof Type.Forall || (bounds && isWhere(type))) {
            return quantified(type, bound, bounds, false);
        }
        if (type instanceof Type.Con con) {
            List<Ty> arguments = new ArrayList<>();
            con.arguments().forEach(argument -> arguments.add(read(argument, bound, bounds)));
            // The mark keeps a user's constructor named INT apart from the base type.
            boolean builtIn = new Ty.Con(con.name(), arguments).covariant();
            return new Ty.Con(builtIn ? con.name() : Display.USERS + con.name(), arguments);
        }
        if (type instanceof Type.Base base) {
            return Ty.base(base);
        }
        return type == Type.Extreme.TOP ? Ty.TOP : Tys.BOTTOM;
    }

    private Ty.Forall quantified(Type type, Map<Name, Ty.Var> outer, boolean bounds, boolean open) {
        Map<Name, Ty.Var> bound = new HashMap<>(outer);
        List<Ty.Var> variables = new ArrayList<>();
        Type body = type;
        while (body instanceof Type.Forall forall) {
            Name name = forall.variable();
            Ty.Var variable = open ? variable(name) : new Ty.Var(bounds ? "" : name.text(), 0);
            bound.put(name, variable);
            variables.add(variable);
            body = forall.body();
        }
        List<Bound> found = new ArrayList<>();
        while (bounds && isWhere(body)) {
            List<Type> parts = ((Type.Con) body).arguments();
            found.add(new Bound(read(parts.get(0), bound, true), read(parts.get(1), bound, true)));
            body = parts.get(2);
        }
        return new Ty.Forall(new Quantifier(variables, found), read(body, bound, bounds));
    }

    private static boolean isWhere(Type type) {
        return type instanceof Type.Con con
                && con.name().equals(Type.Con.WHERE)
                && con.arguments().size() == 3;
    }
}
