/** The grammar of Vytiniotis, Weirich and Peyton Jones's FPH. */
@NullMarked
package dev.lemmacheck.syntax.fph;

import org.jspecify.annotations.NullMarked;
