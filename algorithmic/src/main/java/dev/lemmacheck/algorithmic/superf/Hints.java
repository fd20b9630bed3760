package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Witness;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The bounds of a solution as a witness. The name {@code term} numbered i gives, for the i-th subterm in preorder,
 * what is generalised there around the variable of its parameter or result; {@code bounds} gives what is
 * generalised at the top, and {@code type} the type of the whole.
 */
final class Hints {
    private final Map<Name, Type> hints = new HashMap<>();
    private int subterms;

    private Hints() {}

    static Witness of(Solution solution) {
        Hints all = new Hints();
        all.hints.put(Name.of("bounds"), quantified(solution.solving(), Type.Extreme.TOP));
        solution.typing().ifPresent(typing -> {
            all.hints.put(Name.of("type"), typing.type());
            all.add(typing);
        });
        return new Witness(all.hints);
    }

    private void add(Solution.Typing typing) {
        Type variable = variableOf(typing.type());
        hints.put(
                new Name("term", subterms++),
                typing.solving().map(solving -> quantified(solving, variable)).orElse(variable));
        if (typing.term() instanceof Term.Con con
                && con.name().equals(Term.Con.FIX)
                && con.arguments().get(0) instanceof Term.Lam) {
            // The lambda that binds the recursive name has no typing of its own.
            subterms++;
        }
        typing.premises().forEach(this::add);
    }

    private static Type variableOf(Type type) {
        if (type instanceof Type.Forall forall) {
            return variableOf(forall.body());
        }
        if (type instanceof Type.Con con
                && con.name().equals(Type.Con.WHERE)
                && con.arguments().size() == 3) {
            return variableOf(con.arguments().get(2));
        }
        Type head = type instanceof Type.Arrow arrow ? arrow.from() : type;
        return head instanceof Type.Var ? head : Type.Extreme.TOP;
    }

    private static Type quantified(Solution.Solving solving, Type body) {
        Type result = body;
        for (int index = solving.inner().size() - 1; index >= 0; index--) {
            Judgment.Subtype bound = solving.inner().get(index);
            result = new Type.Con(Type.Con.WHERE, List.of(bound.left(), bound.right(), result));
        }
        for (int index = solving.flexible().size() - 1; index >= 0; index--) {
            result = new Type.Forall(solving.flexible().get(index), Type.Extreme.TOP, result);
        }
        return result;
    }
}
