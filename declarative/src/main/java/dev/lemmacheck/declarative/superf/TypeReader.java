package dev.lemmacheck.declarative.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.SpecialForms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the shared syntax as this system's types. Adjacent quantifiers become one, and each binder is a new variable. */
final class TypeReader {
    /** Only the quantifiers of an algorithm have bounds, and only the user's names are worth showing again. */
    private enum Author {
        USER,
        ALGORITHM
    }

    private record Binder(
            Name name, Ty.Var variable, @Nullable Binder outer) {}

    private final Worklist declared;
    private final Map<Name, Ty.Var> free = new HashMap<>();

    TypeReader(Worklist declared) {
        this.declared = declared;
    }

    /** The one variable that is free under this name. */
    Ty.Var variable(Name name) {
        return free.computeIfAbsent(name, unseen -> new Ty.Var(declared.rigid(name) == null ? "" : name.text(), 0));
    }

    /** A type that the user wrote. */
    Ty written(Type type) {
        return read(type, null, Author.USER);
    }

    /** A type from an algorithm. */
    Ty inferred(Type type) {
        return read(type, null, Author.ALGORITHM);
    }

    /** Like {@link #inferred}, but the outermost binders are the variables that are free under those names. */
    Ty.Forall opened(Type type) {
        return quantified(type, null, Author.ALGORITHM, this::variable);
    }

    private Ty read(Type type, @Nullable Binder binders, Author author) {
        if (type instanceof Type.Variable variable) {
            for (Binder at = binders; at != null; at = at.outer()) {
                if (at.name().equals(variable.name())) {
                    return at.variable();
                }
            }
            return variable(variable.name());
        }
        if (type instanceof Type.Arrow arrow) {
            return new Ty.Fun(read(arrow.from(), binders, author), read(arrow.to(), binders, author));
        }
        if (type instanceof Type.Forall || startsWithBound(type, author)) {
            return quantified(type, binders, author, name -> new Ty.Var(author == Author.USER ? name.text() : "", 0));
        }
        if (type instanceof Type.Con con) {
            List<Ty> arguments = new ArrayList<>(con.arguments().size());
            con.arguments().forEach(argument -> arguments.add(read(argument, binders, author)));
            Ty.Con unmarked = new Ty.Con(con.name(), arguments);
            return unmarked.covariant() ? unmarked : new Ty.Con(Ty.Con.USER_MARK + con.name(), arguments);
        }
        if (type instanceof Type.Base base) {
            return Ty.base(base);
        }
        return type == Type.Extreme.TOP ? Ty.TOP : Tys.BOTTOM;
    }

    private Ty.Forall quantified(Type type, @Nullable Binder outer, Author author, Function<Name, Ty.Var> bind) {
        Binder binders = outer;
        List<Ty.Var> variables = new ArrayList<>();
        Type body = type;
        while (body instanceof Type.Forall forall) {
            binders = new Binder(forall.variable(), bind.apply(forall.variable()), binders);
            variables.add(binders.variable());
            body = forall.body();
        }
        List<Bound> bounds = new ArrayList<>();
        while (startsWithBound(body, author)) {
            List<Type> parts = ((Type.Con) body).arguments();
            bounds.add(new Bound(read(parts.get(0), binders, author), read(parts.get(1), binders, author)));
            body = parts.get(2);
        }
        return new Ty.Forall(new Quantifier(variables, bounds), read(body, binders, author));
    }

    private static boolean startsWithBound(Type type, Author author) {
        return author == Author.ALGORITHM
                && type instanceof Type.Con con
                && con.name().equals(SpecialForms.WHERE)
                && con.arguments().size() == 3;
    }
}
