/** Looks into cases and replaces their parts, with no randomness. The other packages all build on it. */
@NullMarked
package dev.lemmacheck.generators.structure;

import org.jspecify.annotations.NullMarked;
