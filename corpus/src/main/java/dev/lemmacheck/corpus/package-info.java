/** Stored cases and results: their format, and the committed cases. */
@NullMarked
package dev.lemmacheck.corpus;

import org.jspecify.annotations.NullMarked;
