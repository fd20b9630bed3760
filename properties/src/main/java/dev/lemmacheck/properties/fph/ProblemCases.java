package dev.lemmacheck.properties.fph;

import dev.lemmacheck.algorithmic.fph.Problem;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.properties.common.DerivedCases;
import dev.lemmacheck.syntax.Case;
import java.util.List;
import java.util.Optional;

/**
 * Constraint problems.
 *
 * @param nearMisses how many in ten have slips
 */
record ProblemCases(List<ProblemMaker.Kind> kinds, int nearMisses) implements Cases {
    @Override
    public Drawn draw(Dice dice, int size) {
        boolean slipping = dice.below(10) < nearMisses;
        Problem problem = new ProblemMaker(dice, slipping ? 4 + dice.below(8) : 0).problem(dice.pick(kinds), size);
        return new Drawn(
                Case.of(problem.write()), slipping ? "near-miss constraint problem" : "solvable constraint problem");
    }

    /** Half of these and half of the judgments. Only the judgments are edited and enumerated. */
    Cases besides(Cases judgments) {
        return new Mixed(Mixture.of(1, judgments).or(1, this));
    }

    private record Mixed(Cases source) implements DerivedCases {
        @Override
        public Optional<Case> edit(Case original, Dice dice) {
            return Problem.isPosedBy(original.first()) ? Optional.empty() : source.edit(original, dice);
        }
    }
}
