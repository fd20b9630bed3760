package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks into contexts. */
@API(status = API.Status.INTERNAL)
public final class Scopes {
    /** Not a Predicate, whose every call would cast the entry to an interface. */
    @FunctionalInterface
    public interface Wanted {
        boolean test(Entry entry);
    }

    private Scopes() {}

    /** The declarations that a term may mention. */
    public static Worklist forTerms(Worklist context) {
        return keep(context, entry -> entry instanceof Declaration.TypeVar || entry instanceof Declaration.Binding);
    }

    /** The entries that a typing judgment may mention. */
    public static Worklist forTyping(Worklist context) {
        return keep(context, entry -> !(entry instanceof Declaration.SubVar));
    }

    @SuppressWarnings("ReferenceEquality") // Identity is how an unchanged prefix is recognised.
    private static Worklist keep(Worklist context, Wanted wanted) {
        if (context.isEmpty()) {
            return context;
        }
        Worklist rest = keep(context.rest(), wanted);
        if (!wanted.test(context.last())) {
            return rest;
        }
        return rest == context.rest() ? context : rest.push(context.last());
    }

    /** Whether the entry declares a variable of types. */
    public static boolean declaresType(Entry entry) {
        return entry instanceof Declaration.TypeVar
                || entry instanceof Declaration.SubVar
                || entry instanceof Declaration.ExVar
                || entry instanceof Declaration.Solved;
    }

    /** The variable of types that an entry declares, if it declares one. */
    public static Type.@Nullable Variable variable(@Nullable Entry entry) {
        if (entry instanceof Declaration.TypeVar variable) {
            return new Type.Var(variable.name());
        }
        if (entry instanceof Declaration.SubVar variable) {
            return new Type.Var(variable.name());
        }
        if (entry instanceof Declaration.ExVar variable) {
            return new Type.Ex(variable.name());
        }
        return entry instanceof Declaration.Solved solved ? new Type.Ex(solved.name()) : null;
    }

    /** The bound that an entry declares, and {@code Top} if it declares none. */
    public static Type bound(@Nullable Entry entry) {
        if (entry instanceof Declaration.TypeVar variable) {
            return variable.bound();
        }
        return entry instanceof Declaration.SubVar variable ? variable.bound() : Type.Extreme.TOP;
    }

    public static Type bound(Worklist context, Type.Var variable) {
        return bound(context.rigid(variable.name()));
    }

    /** Whether a quantifier rebinds a name here. Bounds cannot be followed by name in such a scope. */
    public static boolean shadows(Worklist scope) {
        for (Worklist at = scope; !at.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration.TypeVar variable && at.rest().rigid(variable.name()) != null) {
                return true;
            }
        }
        return false;
    }

    public static boolean declares(Entry entry, Type.Var variable) {
        return (entry instanceof Declaration.TypeVar declared && declared.name().equals(variable.name()))
                || (entry instanceof Declaration.SubVar subtype
                        && subtype.name().equals(variable.name()));
    }

    public static boolean declares(Worklist context, Type.Variable variable) {
        return variable instanceof Type.Ex
                ? context.declaresExistential(variable.name())
                : context.rigid(variable.name()) != null;
    }
}
