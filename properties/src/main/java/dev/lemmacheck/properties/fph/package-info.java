/** The calculus {@code fph}: its lemmas and mutants. */
@NullMarked
package dev.lemmacheck.properties.fph;

import org.jspecify.annotations.NullMarked;
