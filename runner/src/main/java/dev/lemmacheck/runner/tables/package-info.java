/** Tries the rows of published tables under our calculi. */
@NullMarked
package dev.lemmacheck.runner.tables;

import org.jspecify.annotations.NullMarked;
