package dev.lemmacheck.declarative.targets;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Damas and Milner's Algorithm W, with its substitution kept in one table. Terms have no annotations, a context
 * gives type schemes to term variables, and its type variables are constants.
 */
@API(status = API.Status.INTERNAL)
public final class AlgorithmW {
    private final Map<Type, Type> solutions = new HashMap<>();
    private int unknowns;

    private AlgorithmW() {}

    /** The principal type scheme; empty if there is none, or if the term or the context is not Damas-Milner's. */
    public static Optional<Type> principal(Worklist context, Term term) {
        if (!context.entries().stream().allMatch(AlgorithmW::isDamasMilner)) {
            return Optional.empty();
        }
        AlgorithmW w = new AlgorithmW();
        try {
            return Optional.of(w.generalise(context, w.infer(context, term)));
        } catch (IllTyped untypable) {
            return Optional.empty();
        }
    }

    /**
     * Whether every instance of the scheme {@code specific} is one of {@code general}. Existential variables of
     * {@code general} count as quantified.
     */
    public static boolean subsumes(Type general, Type specific) {
        AlgorithmW w = new AlgorithmW();
        Type constants = specific;
        while (constants instanceof Type.Forall forall) {
            constants = forall.open(new Type.Var(w.unknown().name()));
        }
        return w.unify(w.instantiate(general), constants);
    }

    private static boolean isDamasMilner(Entry entry) {
        return entry instanceof Declaration.Binding binding
                ? isScheme(binding.type())
                : entry instanceof Declaration.TypeVar variable && variable.bound() == TOP;
    }

    private static boolean isScheme(Type type) {
        return type instanceof Type.Forall forall
                ? forall.bound() == TOP && isScheme(forall.body())
                : TypeAssignment.quantifierFree(type);
    }

    private Type infer(Worklist context, Term term) {
        if (term instanceof Term.Var var) {
            return instantiate(Objects.requireNonNull(context.typeOf(var.name()), "an unbound variable"));
        }
        if (term instanceof Term.Lam lam) {
            Type parameter = unknown();
            return new Type.Arrow(
                    parameter, infer(context.push(new Declaration.Binding(lam.parameter(), parameter)), lam.body()));
        }
        if (term instanceof Term.App app) {
            Type function = infer(context, app.function());
            Type result = unknown();
            if (!unify(function, new Type.Arrow(infer(context, app.argument()), result))) {
                throw new IllTyped("the function does not take its argument");
            }
            return result;
        }
        if (term instanceof Term.Let let) {
            Type scheme = generalise(context, infer(context, let.value()));
            return infer(context.push(new Declaration.Binding(let.name(), scheme)), let.body());
        }
        if (term instanceof Term.Con con && con.name().equals(Term.Con.PAIR)) {
            return new Type.Con(
                    Type.Con.PAIR,
                    con.arguments().stream().map(each -> infer(context, each)).toList());
        }
        if (term instanceof Term.Literal literal) {
            return literal.type();
        }
        throw new IllTyped("the term has a form that Damas-Milner lacks");
    }

    private Type instantiate(Type scheme) {
        return scheme instanceof Type.Forall forall ? instantiate(forall.open(unknown())) : scheme;
    }

    /** Quantifies the unknowns that the context does not mention, in the order in which they occur. */
    private Type generalise(Worklist context, Type type) {
        Type scheme = solved(type);
        List<Type.Variable> free = new ArrayList<>(Types.free(scheme));
        free.removeIf(Type.Var.class::isInstance);
        for (Worklist at = context; !at.isEmpty() && !free.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration.Binding binding) {
                free.removeAll(Types.free(solved(binding.type())));
            }
        }
        Collections.reverse(free);
        for (Type.Variable unknown : free) {
            Type body = Substitution.apply(scheme, unknown, new Type.Var(unknown.name()));
            scheme = new Type.Forall(unknown.name(), TOP, body);
        }
        return scheme;
    }

    private boolean unify(Type first, Type second) {
        Type left = head(first);
        Type right = head(second);
        if (left instanceof Type.Arrow a && right instanceof Type.Arrow b) {
            return unify(a.from(), b.from()) && unify(a.to(), b.to());
        }
        if (left instanceof Type.Con a
                && right instanceof Type.Con b
                && a.name().equals(b.name())
                && a.arguments().size() == b.arguments().size()) {
            return IntStream.range(0, a.arguments().size())
                    .allMatch(i -> unify(a.arguments().get(i), b.arguments().get(i)));
        }
        if (left.equals(right)) {
            return true;
        }
        if (left instanceof Type.Ex unknown) {
            return solve(unknown, right);
        }
        return right instanceof Type.Ex unknown && solve(unknown, left);
    }

    private boolean solve(Type.Ex unknown, Type solution) {
        if (Types.mentions(solved(solution), unknown)) {
            return false;
        }
        solutions.put(unknown, solution);
        return true;
    }

    private Type head(Type type) {
        Type solution = type instanceof Type.Ex ? solutions.get(type) : null;
        return solution == null ? type : head(solution);
    }

    private Type solved(Type type) {
        Type head = head(type);
        if (head instanceof Type.Arrow arrow) {
            return new Type.Arrow(solved(arrow.from()), solved(arrow.to()));
        }
        if (head instanceof Type.Forall forall) {
            return new Type.Forall(forall.variable(), TOP, solved(forall.body()));
        }
        return head instanceof Type.Con con
                ? new Type.Con(
                        con.name(), con.arguments().stream().map(this::solved).toList())
                : head;
    }

    /** Its id is far below those that readers, generators and algorithms give out. */
    private Type.Ex unknown() {
        return new Type.Ex(new Name("t", Integer.MIN_VALUE + ++unknowns));
    }
}
