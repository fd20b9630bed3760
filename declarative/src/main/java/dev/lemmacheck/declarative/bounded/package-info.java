/** The declarative system of Cui, Jiang and Oliveira, Greedy Implicit Bounded Quantification (OOPSLA 2023). */
@NullMarked
package dev.lemmacheck.declarative.bounded;

import org.jspecify.annotations.NullMarked;
