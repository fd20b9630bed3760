/** Talks to type checkers that run as other processes. */
@NullMarked
package dev.lemmacheck.external;

import org.jspecify.annotations.NullMarked;
