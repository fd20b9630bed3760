/** Tries properties on generated cases, in parallel and resumably, and stores what it finds. */
@NullMarked
package dev.lemmacheck.runner;

import org.jspecify.annotations.NullMarked;
