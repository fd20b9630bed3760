/** The lemmas and mutants of greedy implicit bounded quantification, and its variants. */
@NullMarked
package dev.lemmacheck.properties.bounded;

import org.jspecify.annotations.NullMarked;
