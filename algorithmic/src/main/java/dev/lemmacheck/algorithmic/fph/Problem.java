package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A call to {@code eqCheck}, {@code subsCheck} or {@code join}, written as a judgment {@code <:} whose context
 * declares existential variables. {@link ProblemNotation} has the notation.
 *
 * @param left a type to equate with {@code right}, or a scheme to check it against
 * @param other a second scheme, to be joined with {@code left} first
 * @param common a type without constrained variables that is claimed to lie on both sides
 */
@API(status = API.Status.INTERNAL)
public record Problem(Constraint constraint, Bound left, Optional<Scheme> other, Type right, Optional<Type> common) {
    public static boolean isPosedBy(Worklist input) {
        return !input.isEmpty()
                && input.last() instanceof Judgment.Subtype
                && input.entries().stream().anyMatch(Declaration.ExVar.class::isInstance);
    }

    /** Empty unless the worklist poses a problem that is well formed by Figure 9. */
    public static Optional<Problem> read(Worklist input, Names names) {
        return isPosedBy(input) ? new ProblemReader(names).read(input).filter(Problem::isWellFormed) : Optional.empty();
    }

    /** The problem that a failed call amounts to. */
    static Problem failing(Call<?> call, Names names) {
        Constraint c = call.c();
        if (call instanceof Call.Unifying<?> unifying) {
            if (unifying.right() instanceof Bound.Rigid right) {
                return within(c, unifying.left(), right.type());
            }
            Call.Join join = (Call.Join) call;
            Constraint both = c.plus(join.left().quantified()).plus(join.right().quantified());
            return within(
                    both, new Bound.Rigid(join.left().body()), join.right().body());
        }
        Bound subject = new Bound.Rigid(Inference.subject(call));
        if (call instanceof Inference.InstFun) {
            Name a = names.fresh("from");
            Name b = names.fresh("to");
            Type arrow = new Type.Arrow(new Type.Ex(a), new Type.Ex(b));
            return within(c.declaring(List.of(a, b), Flag.STAR), subject, arrow);
        }
        Name mono = names.fresh("mono");
        return within(c.declaring(List.of(mono), Flag.MONO), subject, new Type.Ex(mono));
    }

    private static Problem within(Constraint c, Bound left, Type right) {
        Set<Name> variables = Shapes.fcv(right);
        variables.addAll(left.fcv());
        return new Problem(c.reachedFrom(variables), left, Optional.empty(), right, Optional.empty());
    }

    public Worklist write() {
        return ProblemNotation.write(this);
    }

    private boolean isWellFormed() {
        return Formation.fault(constraint)
                .or(() -> Formation.fault(constraint, left))
                .or(() -> other.flatMap(scheme -> Formation.fault(constraint, scheme)))
                .isEmpty();
    }
}
