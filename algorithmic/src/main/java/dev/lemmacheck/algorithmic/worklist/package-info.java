/** The engine that every worklist algorithm runs on, and the rules that the papers share. */
@NullMarked
package dev.lemmacheck.algorithmic.worklist;

import org.jspecify.annotations.NullMarked;
