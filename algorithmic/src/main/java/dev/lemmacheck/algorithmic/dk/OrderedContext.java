package dev.lemmacheck.algorithmic.dk;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Fresh;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An algorithmic context (Figure 6). A run has one, which changes in place from input context to output
 * context; rules read it, and say in a {@link Plan} how it is to change. Not for sharing between threads.
 */
@API(status = STABLE)
public final class OrderedContext {
    /** A declaration that knows its position, so that order is compared without a search. */
    private static final class Slot {
        private Declaration declaration;
        private int position;

        Slot(Declaration declaration) {
            this.declaration = declaration;
        }
    }

    private final List<Slot> slots = new ArrayList<>();
    private final Map<Name, Slot> existentials = new HashMap<>();
    private final Map<Name, Slot> universals = new HashMap<>();
    private final Limits limits;
    private int lastId;
    private long budget;

    private OrderedContext(Worklist input) {
        limits = Limits.of(input);
        lastId = Fresh.beyond(input).name("").id();
        for (Entry entry : input.entries()) {
            if (entry instanceof Declaration declaration) {
                declare(declaration);
            }
        }
    }

    /** The declarations of a worklist. Fresh names avoid the binders of its judgments too. */
    public static OrderedContext of(Worklist input) {
        return new OrderedContext(input);
    }

    /** The declarations as they stand now. */
    public Worklist declarations() {
        return Worklist.of(from(0));
    }

    /** A new existential variable, not yet declared. */
    public Type.Ex freshExistential(String text) {
        return new Type.Ex(new Name(text, ++lastId));
    }

    /** A new type variable, not yet declared. */
    public Type.Var freshUniversal(String text) {
        return new Type.Var(new Name(text, ++lastId));
    }

    public boolean declares(Type.Variable variable) {
        return slotOf(variable) != null;
    }

    /** The paper's {@code G[^a]}: the variable is declared and has no solution. */
    public boolean isUnsolved(Type.Ex variable) {
        Slot slot = slotOf(variable);
        return slot != null && slot.declaration instanceof Declaration.ExVar;
    }

    /** Whether both variables are declared, the first to the left of the second. */
    public boolean precedes(Type.Variable first, Type.Variable second) {
        Slot left = slotOf(first);
        Slot right = slotOf(second);
        return left != null && right != null && left.position < right.position;
    }

    /** Whether the type is a monotype that is well formed to the left of the variable. */
    public boolean canSolve(Type.Ex variable, Type type) {
        return Monotypes.over(type, each -> precedes(each, variable));
    }

    public Optional<Type> solutionOf(Type.Ex variable) {
        Slot slot = slotOf(variable);
        return slot != null && slot.declaration instanceof Declaration.Solved solved
                ? Optional.of(solved.solution())
                : Optional.empty();
    }

    public Optional<Type> typeOf(Name variable) {
        for (int i = slots.size() - 1; i >= 0; i--) {
            if (slots.get(i).declaration instanceof Declaration.Binding binding
                    && binding.name().equals(variable)) {
                return Optional.of(binding.type());
            }
        }
        return Optional.empty();
    }

    /** The paper's {@code unsolved(G)}, from left to right. */
    public List<Type.Ex> unsolved() {
        return unsolvedFrom(0);
    }

    /** The unsolved variables to the right of a marker, a type variable or a term variable. */
    public List<Type.Ex> unsolvedAfter(Declaration declaration) {
        return unsolvedFrom(positionOf(declaration));
    }

    /**
     * The paper's {@code [G]A} (Figure 8).
     *
     * @throws LimitPassed if the result is vast: each solution in a chain can double it
     */
    public Type apply(Type type) {
        budget = limits.typeSize();
        return substitute(type);
    }

    @SuppressWarnings("ReferenceEquality") // Identity is how an unchanged part is recognised.
    private Type substitute(Type type) {
        if (--budget < 0) {
            throw new LimitPassed("a type grew past " + limits.typeSize() + " constructors");
        }
        if (type instanceof Type.Arrow arrow) {
            Type from = substitute(arrow.from());
            Type to = substitute(arrow.to());
            return from == arrow.from() && to == arrow.to() ? type : new Type.Arrow(from, to);
        }
        if (type instanceof Type.Ex ex) {
            Slot slot = existentials.get(ex.name());
            return slot != null && slot.declaration instanceof Declaration.Solved solved
                    ? substitute(solved.solution())
                    : type;
        }
        if (type instanceof Type.Forall forall) {
            if (universals.containsKey(forall.variable())) {
                return substituteAvoidingCapture(forall);
            }
            Type body = substitute(forall.body());
            return body == forall.body() ? type : new Type.Forall(forall.variable(), forall.bound(), body);
        }
        if (type instanceof Type.Con con) {
            List<Type> arguments = new ArrayList<>();
            for (Type argument : con.arguments()) {
                arguments.add(substitute(argument));
            }
            return new Type.Con(con.name(), arguments);
        }
        return type;
    }

    /** For a quantifier that rebinds a declared variable, which a solution may mention. */
    private Type substituteAvoidingCapture(Type.Forall forall) {
        Type result = forall;
        for (Type.Variable variable : Types.free(forall)) {
            if (variable instanceof Type.Ex ex && solutionOf(ex).isPresent()) {
                result = Substitution.apply(result, ex, substitute(ex));
            }
        }
        return result;
    }

    Limits limits() {
        return limits;
    }

    void declare(Declaration declaration) {
        insert(slots.size(), List.of(declaration));
    }

    void solve(Type.Ex variable, Type solution) {
        declared(variable).declaration = new Declaration.Solved(variable.name(), solution);
    }

    void declareBefore(Type.Ex variable, List<? extends Declaration> declarations) {
        insert(declared(variable).position, declarations);
    }

    /** Removes the declaration and all that follows it, and returns what followed. */
    List<Declaration> dropFrom(Declaration declaration) {
        int position = positionOf(declaration);
        List<Declaration> trailing = from(position + 1);
        while (slots.size() > position) {
            Declaration dropped = slots.remove(slots.size() - 1).declaration;
            Map<Name, Slot> index = indexOf(dropped);
            if (index != null) {
                index.remove(dropped.name());
            }
        }
        return trailing;
    }

    private void insert(int position, List<? extends Declaration> declarations) {
        int at = position;
        for (Declaration declaration : declarations) {
            Slot slot = new Slot(declaration);
            slots.add(at++, slot);
            Map<Name, Slot> index = indexOf(declaration);
            if (index != null) {
                index.put(declaration.name(), slot);
            }
        }
        for (int i = position; i < slots.size(); i++) {
            slots.get(i).position = i;
        }
    }

    private @Nullable Map<Name, Slot> indexOf(Declaration declaration) {
        if (declaration instanceof Declaration.ExVar || declaration instanceof Declaration.Solved) {
            return existentials;
        }
        return declaration instanceof Declaration.Rigid ? universals : null;
    }

    private @Nullable Slot slotOf(Type.Variable variable) {
        return (variable instanceof Type.Ex ? existentials : universals).get(variable.name());
    }

    private Slot declared(Type.Ex variable) {
        Slot slot = slotOf(variable);
        if (slot == null) {
            throw new IllegalStateException("^" + variable.name().text() + " is not in the context");
        }
        return slot;
    }

    private int positionOf(Declaration wanted) {
        for (int i = slots.size() - 1; i >= 0; i--) {
            if (same(slots.get(i).declaration, wanted)) {
                return i;
            }
        }
        throw new IllegalStateException(wanted.name().text() + " is not in the context");
    }

    /** Whether two declarations are of one kind and one name. */
    static boolean same(Declaration left, Declaration right) {
        return left.getClass() == right.getClass() && left.name().equals(right.name());
    }

    private List<Declaration> from(int position) {
        List<Declaration> declarations = new ArrayList<>(slots.size() - position);
        for (int i = position; i < slots.size(); i++) {
            declarations.add(slots.get(i).declaration);
        }
        return declarations;
    }

    private List<Type.Ex> unsolvedFrom(int position) {
        return from(position).stream()
                .filter(Declaration.ExVar.class::isInstance)
                .map(declaration -> new Type.Ex(declaration.name()))
                .toList();
    }
}
