/**
 * The inference algorithm of FPH (Vytiniotis, Weirich and Peyton Jones, Figures 8 to 11). Start at {@code Figures}, which
 * lists the clauses.
 *
 * <ul>
 *   <li>Data (Figures 8 and 9): a {@code Constraint} gives each variable a {@code Flag} and a {@code Bound}, which may be
 *       a {@code Scheme}. {@code Formation} says which are well formed; {@code Shapes} and {@code Names} work on types.
 *   <li>Functions: a {@code Clause} answers a {@code Call}. Figure 10 is {@code CheckingClauses}, {@code UpdateClauses}
 *       and {@code MonoClauses}. Figure 11, whose calls are in {@code Inference}, is {@code InstantiationClauses}, {@code
 *       InferenceClauses} and {@code ZonkClauses}. In a clause {@code m} is the machine, {@code k} the call, and {@code
 *       c} and {@code e} are the paper's constraints C and E.
 *   <li>Running: {@code FphAlgorithm} turns a judgment into calls on a {@code Machine}, which keeps a {@code Trace} for
 *       the {@code FphRun}. {@code Display} prints a call, and {@code FphMeasure} measures it.
 *   <li>The witness: a {@code Site} for each subterm, from which {@code Solutions} makes System F types.
 *   <li>Unification on its own: a {@code Problem}, written by {@code ProblemNotation} and read by {@code ProblemReader}.
 *   <li>Mutants: {@code FphFaults}, {@code UnificationFaults} and {@code InferenceFaults}.
 * </ul>
 */
@NullMarked
package dev.lemmacheck.algorithmic.fph;

import org.jspecify.annotations.NullMarked;
