/** The elaboration of bounded quantification into System F. */
@NullMarked
package dev.lemmacheck.declarative.targets.bounded;

import org.jspecify.annotations.NullMarked;
