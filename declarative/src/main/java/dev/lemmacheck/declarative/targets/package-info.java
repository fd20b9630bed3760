/**
 * The calculi that the papers' theorems compare with, each with a checker that shares no rule with any specification.
 * docs/targets.md explains them.
 *
 * <ul>
 *   <li><b>Checkers:</b> a {@code Target} types a {@code TargetTerm}, or throws {@code IllTyped}. The targets are
 *       {@code SystemF}, {@code KernelFsub} and {@code TypeAssignment}. {@code AlgorithmW} infers Damas-Milner types.
 *   <li><b>From a derivation to a term:</b> an {@code Elaboration} has a {@code Translation} of types, and for each rule
 *       an image, which sees a {@code Node}; {@code Images} has the common ones. It names new variables by
 *       {@code Binders}, and gives an {@code Elaborated}. Each calculus's table of images is in a package below this one.
 *   <li><b>From a term to a case:</b> {@code Encoding}.
 *   <li><b>Comparing and showing:</b> {@code BetaEta}, {@code Simplifier}, {@code TargetPrinter}.
 * </ul>
 */
@NullMarked
package dev.lemmacheck.declarative.targets;

import org.jspecify.annotations.NullMarked;
