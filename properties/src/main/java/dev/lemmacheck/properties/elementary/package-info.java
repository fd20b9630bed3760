/** The lemmas and mutants of elementary type inference. */
@NullMarked
package dev.lemmacheck.properties.elementary;

import org.jspecify.annotations.NullMarked;
