/** The lemmas and the mutants that every worklist algorithm has. */
@NullMarked
package dev.lemmacheck.properties.worklist;

import org.jspecify.annotations.NullMarked;
