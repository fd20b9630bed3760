/** The declarative systems of FPH, with the search for their derivations and the checker of them. */
@NullMarked
package dev.lemmacheck.declarative.fph;

import org.jspecify.annotations.NullMarked;
