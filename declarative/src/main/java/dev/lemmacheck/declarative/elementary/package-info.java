/** The declarative systems of Zhao and Oliveira, Elementary Type Inference (ECOOP 2022). */
@NullMarked
package dev.lemmacheck.declarative.elementary;

import org.jspecify.annotations.NullMarked;
