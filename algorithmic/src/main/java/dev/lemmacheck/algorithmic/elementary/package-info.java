/** The worklist algorithm of Zhao and Oliveira, "Elementary Type Inference" (ECOOP 2022). */
@NullMarked
package dev.lemmacheck.algorithmic.elementary;

import org.jspecify.annotations.NullMarked;
