/** The lemmas and mutants of SuperF, and an evaluator for its terms. */
@NullMarked
package dev.lemmacheck.properties.superf;

import org.jspecify.annotations.NullMarked;
