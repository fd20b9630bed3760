/** The elaboration of Dunfield and Krishnaswami's system into predicative System F, and the way back. */
@NullMarked
package dev.lemmacheck.declarative.target.dk;

import org.jspecify.annotations.NullMarked;
