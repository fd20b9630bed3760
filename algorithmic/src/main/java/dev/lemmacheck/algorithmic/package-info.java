/** The algorithms, their traces and their measures. */
@NullMarked
package dev.lemmacheck.algorithmic;

import org.jspecify.annotations.NullMarked;
