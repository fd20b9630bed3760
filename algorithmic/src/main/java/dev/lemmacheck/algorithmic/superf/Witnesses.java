package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A {@link Solution}'s types as a {@link Witness}. The name {@code term} with the id i has the type of the i-th subterm
 * in preorder, and {@code bounds} has Theorem 4.5's type.
 */
final class Witnesses {
    private final Map<Name, Type> types = new LinkedHashMap<>();
    private int subterms;

    private Witnesses() {}

    /** @param ascribed whether the judgment is {@code e <= A}, whose typing has a root that is no subterm */
    static Witness of(Solution solution, boolean ascribed) {
        Witnesses witness = new Witnesses();
        solution.typing().ifPresent(root -> witness.add(ascribed ? root.premises().get(0) : root));
        Type body = solution.typing().map(Solution.Typing::type).orElse(Type.Extreme.TOP);
        witness.types.put(
                Name.of("bounds"),
                Export.quantified(
                        solution.solving().flexible(), solution.solving().inner(), body));
        return new Witness(Collections.unmodifiableMap(witness.types));
    }

    private void add(Solution.Typing typing) {
        types.put(new Name("term", subterms++), typing.type());
        if (typing.term() instanceof Term.Con con
                && con.name().equals(Term.Con.FIX)
                && con.arguments().get(0) instanceof Term.Lam) {
            subterms++; // The lambda that only binds the recursive name.
        }
        typing.premises().forEach(this::add);
    }
}
