/** The specifications: bounded search, the derivation checker, the target calculi. */
@NullMarked
package dev.lemmacheck.declarative;

import org.jspecify.annotations.NullMarked;
