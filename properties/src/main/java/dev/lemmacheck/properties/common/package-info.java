/** Lemmas that are stated alike for several calculi. */
@NullMarked
package dev.lemmacheck.properties.common;

import org.jspecify.annotations.NullMarked;
