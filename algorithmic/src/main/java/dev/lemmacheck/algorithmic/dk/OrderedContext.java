package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Fresh;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An algorithmic context (Figure 6). A run has one, which changes in place from input context to output
 * context; rules read it, and say in a {@link Plan} how it is to change. Not for sharing between threads.
 */
@API(status = STABLE)
public final class OrderedContext {
    private final Declarations entries = new Declarations();
    private final Limits limits;
    private final Fresh fresh;

    private OrderedContext(Worklist input) {
        limits = Limits.of(input);
        fresh = Fresh.beyond(input);
        for (Entry entry : input.entries()) {
            if (entry instanceof Declaration declaration) {
                entries.append(declaration);
            }
        }
    }

    /** The declarations of a worklist. Fresh names avoid the binders of its judgments too. */
    @API(status = INTERNAL)
    public static OrderedContext of(Worklist input) {
        return new OrderedContext(input);
    }

    /** A new existential variable that prints like {@code text}. It is not declared until a {@link Plan} says so. */
    public Type.Ex freshExistential(String text) {
        return new Type.Ex(fresh.name(text));
    }

    /** A new type variable that prints like {@code text}. It is not declared until a {@link Plan} says so. */
    public Type.Var freshUniversal(String text) {
        return new Type.Var(fresh.name(text));
    }

    /** Whether the variable is declared, with a solution or without. */
    public boolean declares(Type.Variable variable) {
        return entries.of(variable) != null;
    }

    /** The paper's {@code G[^a]}: the variable is declared and has no solution. */
    public boolean isUnsolved(Type.Ex variable) {
        return entries.of(variable) instanceof Declaration.ExVar;
    }

    /** Whether both variables are declared, the first to the left of the second. */
    public boolean precedes(Type.Variable first, Type.Variable second) {
        return entries.precedes(first, second);
    }

    /** Whether the type is a monotype that is well formed to the left of the variable. */
    public boolean canSolve(Type.Ex variable, Type type) {
        return Monotypes.over(type, each -> precedes(each, variable));
    }

    /** The type of a term variable as it was declared, with no solution applied. Empty if it is not declared. */
    public Optional<Type> typeOf(Name variable) {
        return entries.typeOf(variable);
    }

    /**
     * The unsolved variables to the right of a marker, a type variable or a term variable, from left to right.
     *
     * @throws IllegalStateException if the declaration is not in the context
     */
    public List<Type.Ex> unsolvedAfter(Declaration declaration) {
        return unsolvedAmong(entries.after(declaration));
    }

    /**
     * The paper's {@code [G]A} (Figure 8). If the result is vast this throws, and the run ends as one that passed a
     * limit; a rule must not catch that.
     */
    public Type apply(Type type) {
        return ContextApplication.apply(entries, type, limits.typeSize());
    }

    /** The declarations as they stand now. */
    @API(status = INTERNAL)
    public Worklist declarations() {
        return Worklist.of(entries.all());
    }

    @API(status = INTERNAL)
    public Optional<Type> solutionOf(Type.Ex variable) {
        return Optional.ofNullable(entries.solutionOf(variable));
    }

    /** The paper's {@code unsolved(G)}, from left to right. */
    @API(status = INTERNAL)
    public List<Type.Ex> unsolved() {
        return unsolvedAmong(entries.all());
    }

    /** For the machine, which alone changes them. */
    Declarations entries() {
        return entries;
    }

    Limits limits() {
        return limits;
    }

    private static List<Type.Ex> unsolvedAmong(List<Declaration> declarations) {
        return declarations.stream()
                .filter(Declaration.ExVar.class::isInstance)
                .map(declaration -> new Type.Ex(declaration.name()))
                .toList();
    }
}
