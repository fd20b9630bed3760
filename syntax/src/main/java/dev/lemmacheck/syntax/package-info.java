/**
 * Types, terms, worklists and derivations: substitution, well-formedness, reading, printing.
 *
 * <p>The sealed types and enums here may gain cases in a later version, for forms that a new calculus needs. A
 * calculus never shows a form that its language lacks, but code that lists the cases needs a default.
 */
@NullMarked
package dev.lemmacheck.syntax;

import org.jspecify.annotations.NullMarked;
