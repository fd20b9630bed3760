/** Random neighbours of a case, through {@link dev.lemmacheck.generators.edit.Editor}. */
@NullMarked
package dev.lemmacheck.generators.edit;

import org.jspecify.annotations.NullMarked;
