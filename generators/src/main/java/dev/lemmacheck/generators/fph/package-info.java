/** Cases for FPH, built from its derivations and from those of System F. */
@NullMarked
package dev.lemmacheck.generators.fph;

import org.jspecify.annotations.NullMarked;
