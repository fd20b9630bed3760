/** Dunfield and Krishnaswami's calculus and its variants, with their lemmas and mutants. */
@NullMarked
package dev.lemmacheck.properties.dk;

import org.jspecify.annotations.NullMarked;
