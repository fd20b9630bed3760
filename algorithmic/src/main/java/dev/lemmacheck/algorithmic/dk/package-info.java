/** Dunfield and Krishnaswami's algorithm, with ordered input and output contexts, and its variants. */
@NullMarked
package dev.lemmacheck.algorithmic.dk;

import org.jspecify.annotations.NullMarked;
