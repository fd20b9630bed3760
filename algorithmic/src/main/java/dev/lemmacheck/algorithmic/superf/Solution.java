package dev.lemmacheck.algorithmic.superf;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * All that an accepted run found, as plain data, from which appendix D builds a declarative derivation.
 *
 * @param typing empty for {@code A <: B}; for {@code e <= A}, that of {@code (e : A)}
 * @param solving of the constraints outside every lambda
 */
@API(status = API.Status.INTERNAL)
public record Solution(Optional<Typing> typing, Solving solving) {
    /**
     * The inference of one subterm.
     *
     * @param solving present if the rule generalises
     */
    public record Typing(String rule, Term term, Type type, List<Typing> premises, Optional<Solving> solving) {}

    /**
     * One derivation of the constraining judgment, with its result split as in Definition 4.2.
     *
     * @param flexible the local variables of the bounds, and of the type that is generalised
     * @param outer the bounds of rigid variables, which the enclosing solving takes as constraints
     */
    public record Solving(
            List<Name> flexible,
            List<Name> skolems,
            List<Resolution> constraints,
            List<Judgment.Subtype> inner,
            List<Judgment.Subtype> outer) {}

    /**
     * How one constraint was solved.
     *
     * @param fresh the instances of C-Forall-L, or the skolems of C-Forall-R
     * @param extruded the bound that C-Rigid-L or C-Rigid-R left
     * @param nested the first premise of C-Forall-R
     */
    public record Resolution(
            String rule,
            Type left,
            Type right,
            List<Resolution> premises,
            List<Name> fresh,
            Optional<Judgment.Subtype> extruded,
            Optional<Solving> nested) {}
}
