/** The elaboration of elementary type inference into F-sub without bounds. */
@NullMarked
package dev.lemmacheck.declarative.targets.elementary;

import org.jspecify.annotations.NullMarked;
