package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Declaration.Binding;
import dev.lemmacheck.syntax.Declaration.ExVar;
import dev.lemmacheck.syntax.Declaration.Marker;
import dev.lemmacheck.syntax.Declaration.Solved;
import dev.lemmacheck.syntax.Declaration.TypeVar;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Figure 13. Names are distinct, so the rightmost declarations decide which rule can end a derivation. */
record ContextExtension(List<Clause> clauses) {
    /**
     * A rule {@code G --> D  ==>  G, left --> D, right}.
     *
     * @param left null for a rule that adds a declaration
     * @param comparesTypes whether the two declarations' types must be equal once {@code D} is applied
     */
    record Clause(
            String name,
            @Nullable Class<? extends Declaration> left,
            Class<? extends Declaration> right,
            boolean comparesTypes) {}

    /** The rule {@code -->ID} is the end of the walk. */
    static final ContextExtension PAPER = new ContextExtension(List.of(
            new Clause("-->Var", Binding.class, Binding.class, true),
            new Clause("-->Uvar", TypeVar.class, TypeVar.class, false),
            new Clause("-->Unsolved", ExVar.class, ExVar.class, false),
            new Clause("-->Solved", Solved.class, Solved.class, true),
            new Clause("-->Solve", ExVar.class, Solved.class, false),
            new Clause("-->Marker", Marker.class, Marker.class, false),
            new Clause("-->Add", null, ExVar.class, false),
            new Clause("-->AddSolved", null, Solved.class, false)));

    ContextExtension notComparing(String name) {
        return new ContextExtension(clauses.stream()
                .map(clause ->
                        clause.name().equals(name) ? new Clause(name, clause.left(), clause.right(), false) : clause)
                .toList());
    }

    boolean holds(Worklist smaller, Worklist larger) {
        OrderedContext solutions = OrderedContext.of(larger);
        Worklist left = smaller;
        for (Worklist right = larger; !right.isEmpty(); right = right.rest()) {
            Clause clause = clauseFor(left, (Declaration) right.last(), solutions);
            if (clause == null) {
                return false;
            }
            left = clause.left() == null ? left : left.rest();
        }
        return left.isEmpty();
    }

    private @Nullable Clause clauseFor(Worklist left, Declaration right, OrderedContext solutions) {
        for (Clause clause : clauses) {
            Class<? extends Declaration> kind = clause.left();
            if (clause.right().isInstance(right)
                    && (kind == null
                            || (!left.isEmpty()
                                    && kind.isInstance(left.last())
                                    && kind.cast(left.last()).name().equals(right.name())
                                    && (!clause.comparesTypes()
                                            || Alpha.equal(
                                                    solutions.apply(typeIn(left.last())),
                                                    solutions.apply(typeIn(right))))))) {
                return clause;
            }
        }
        return null;
    }

    private static Type typeIn(Entry declaration) {
        return declaration instanceof Binding binding ? binding.type() : ((Solved) declaration).solution();
    }
}
