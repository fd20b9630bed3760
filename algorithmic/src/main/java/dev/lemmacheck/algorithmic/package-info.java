/**
 * The algorithms, their traces and their measures. This package is what the rest of lemmacheck sees of one: an
 * {@link dev.lemmacheck.algorithmic.Algorithm} gives a {@link dev.lemmacheck.algorithmic.Run}, which is a verdict and a
 * list of steps. It also holds what the engines share: {@code Rank}, the value of a measure; {@code LimitPassed}; and
 * {@code Fault}, from which a mutant is made.
 *
 * <p>Each calculus has a package. Those whose algorithm reduces a worklist run on the engine in {@code worklist}. Any
 * other has an engine of its own, since its state and its kind of rule are its own. There a {@code Machine} carries out
 * one run within limits, a class named for a figure holds that figure's rules, and a {@code ...Faults} class holds the
 * mutants. Each package's page has its map.
 */
@NullMarked
package dev.lemmacheck.algorithmic;

import org.jspecify.annotations.NullMarked;
