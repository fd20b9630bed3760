/** The calculi, with their lemmas and mutants. */
@NullMarked
package dev.lemmacheck.properties;

import org.jspecify.annotations.NullMarked;
