/** The worklist algorithm of Cui, Jiang and Oliveira, "Greedy Implicit Bounded Quantification" (OOPSLA 2023). */
@NullMarked
package dev.lemmacheck.algorithmic.bounded;

import org.jspecify.annotations.NullMarked;
