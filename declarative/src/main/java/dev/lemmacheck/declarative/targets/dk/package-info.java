/** The elaboration of Dunfield and Krishnaswami's system into predicative System F, and the way back. */
@NullMarked
package dev.lemmacheck.declarative.targets.dk;

import org.jspecify.annotations.NullMarked;
