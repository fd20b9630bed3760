/**
 * The engine that every worklist algorithm runs on, and the rules that they share. Start at {@link
 * dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm}.
 *
 * <ul>
 *   <li>Writing a rule: {@code Rules} starts a {@code Rule} from the {@code Shape}s of a {@code Pattern}. Each {@code
 *       Part} is a function of the operands and the {@code Context}. {@code RuleText} prints the whole.
 *   <li>Rules for any calculus: {@code SharedRules}, {@code LetAndPairRules} and {@code Extensions}.
 *   <li>What else a calculus chooses: its {@code Monotypes}, its {@code WorklistSubstitution} (which rewrites types by
 *       a {@code Replacement}) and its {@code Measure} (which starts with the counts in {@code Work}). A {@code
 *       Definition} holds these, with each {@code CompiledRule} indexed by the {@code Head} that it admits.
 *   <li>Running: a {@code WorklistRun} steps a {@code Reducer} within {@code Limits}. Its {@code Trace} keeps only the
 *       rules, and finds states by {@code Replay}.
 *   <li>Proving that a run never ends: {@code LoopFinder}, {@code Simulation} and {@code Loop}.
 * </ul>
 */
@NullMarked
package dev.lemmacheck.algorithmic.worklist;

import org.jspecify.annotations.NullMarked;
