/** Well-formed types, terms and entries, drawn from the grammar with no rule in mind. */
@NullMarked
package dev.lemmacheck.generators.random;

import org.jspecify.annotations.NullMarked;
