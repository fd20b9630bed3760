/** The inference algorithm of FPH (Vytiniotis, Weirich and Peyton Jones, Figures 8 to 11). */
@NullMarked
package dev.lemmacheck.algorithmic.fph;

import org.jspecify.annotations.NullMarked;
