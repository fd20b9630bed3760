/** The worklist algorithm of Zhao, Oliveira and Schrijvers (ICFP 2019), for the declarative system of Dunfield and Krishnaswami. */
@NullMarked
package dev.lemmacheck.algorithmic.dkworklist;

import org.jspecify.annotations.NullMarked;
