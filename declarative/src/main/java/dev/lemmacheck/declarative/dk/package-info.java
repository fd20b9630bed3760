/** The declarative system of Dunfield and Krishnaswami, Complete and Easy Bidirectional Typechecking (ICFP 2013). */
@NullMarked
package dev.lemmacheck.declarative.dk;

import org.jspecify.annotations.NullMarked;
