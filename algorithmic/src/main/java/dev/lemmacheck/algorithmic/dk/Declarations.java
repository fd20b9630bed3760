package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The entries of an {@link OrderedContext}, which change in place, with its variables indexed by name. */
final class Declarations {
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

    /** Whether two declarations are of one kind and one name. */
    static boolean same(Declaration left, Declaration right) {
        return left.getClass() == right.getClass() && left.name().equals(right.name());
    }

    /** Null if the variable is not declared. */
    @Nullable
    Declaration of(Type.Variable variable) {
        Slot slot = slotOf(variable);
        return slot == null ? null : slot.declaration;
    }

    /** Null unless the variable is solved. */
    @Nullable
    Type solutionOf(Type.Ex variable) {
        return of(variable) instanceof Declaration.Solved solved ? solved.solution() : null;
    }

    Optional<Type> typeOf(Name variable) {
        for (int i = slots.size() - 1; i >= 0; i--) {
            if (slots.get(i).declaration instanceof Declaration.Binding binding
                    && binding.name().equals(variable)) {
                return Optional.of(binding.type());
            }
        }
        return Optional.empty();
    }

    boolean precedes(Type.Variable first, Type.Variable second) {
        Slot left = slotOf(first);
        Slot right = slotOf(second);
        return left != null && right != null && left.position < right.position;
    }

    List<Declaration> all() {
        return from(0);
    }

    List<Declaration> after(Declaration declaration) {
        return from(positionOf(declaration) + 1);
    }

    void append(Declaration declaration) {
        insert(slots.size(), List.of(declaration));
    }

    void insertBefore(Type.Ex variable, List<? extends Declaration> declarations) {
        insert(declared(variable).position, declarations);
    }

    void solve(Type.Ex variable, Type solution) {
        declared(variable).declaration = new Declaration.Solved(variable.name(), solution);
    }

    /** Removes the declaration and all that follows it. */
    void dropFrom(Declaration declaration) {
        int position = positionOf(declaration);
        while (slots.size() > position) {
            Declaration dropped = slots.remove(slots.size() - 1).declaration;
            Map<Name, Slot> index = indexOf(dropped);
            if (index != null) {
                index.remove(dropped.name());
            }
        }
    }

    /** Removes the declaration alone. */
    void remove(Declaration declaration) {
        List<Declaration> trailing = after(declaration);
        dropFrom(declaration);
        insert(slots.size(), trailing);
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

    private List<Declaration> from(int position) {
        List<Declaration> declarations = new ArrayList<>(slots.size() - position);
        for (int i = position; i < slots.size(); i++) {
            declarations.add(slots.get(i).declaration);
        }
        return declarations;
    }
}
