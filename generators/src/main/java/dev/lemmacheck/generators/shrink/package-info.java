/** The passes, the order and the searches behind {@link dev.lemmacheck.generators.Shrinker}. */
@NullMarked
package dev.lemmacheck.generators.shrink;

import org.jspecify.annotations.NullMarked;
