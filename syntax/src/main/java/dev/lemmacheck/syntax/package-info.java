/** Types, terms, worklists and derivations: substitution, well-formedness, reading, printing. */
@NullMarked
package dev.lemmacheck.syntax;

import org.jspecify.annotations.NullMarked;
