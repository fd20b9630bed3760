/**
 * Dunfield and Krishnaswami's algorithm, with ordered input and output contexts, and its variants. Start at {@link
 * dev.lemmacheck.algorithmic.dk.DkAlgorithms}.
 *
 * <ul>
 *   <li>Writing a rule: a {@code Rule} maps a {@code Goal} and its {@code OrderedContext} to a {@code Plan}, which is a
 *       list of {@code Action}s. {@code Opened}, {@code Articulated} and {@code FreshArrow} are steps that several take.
 *   <li>Rules: {@code SubtypingRules}, {@code InstantiationRules} and {@code TypingRules} (Figures 9 to 11); {@code
 *       VariationRules} (section 8); {@code CovariantRules} and {@code LetAndPairRules}. A {@code DkAlgorithm} keeps them
 *       in a {@code RuleOrder}.
 *   <li>Running: a {@code DkRun} steps a {@code Machine} from a {@code Problem}, within {@code Limits}. The context is
 *       stored in {@code Declarations}, and applied by {@code ContextApplication}.
 *   <li>For the lemmas: {@code Definitions}, {@code ContextExtension}, {@code Monotypes} and {@code DkMeasure}; {@code
 *       RemainingWork}, which reads a state as a worklist; {@code Backtracking}, which tries the rules in any order.
 *   <li>Mutants: {@code DkFaults}, {@code MechanicalFaults} and {@code HarmlessChanges}.
 * </ul>
 */
@NullMarked
package dev.lemmacheck.algorithmic.dk;

import org.jspecify.annotations.NullMarked;
