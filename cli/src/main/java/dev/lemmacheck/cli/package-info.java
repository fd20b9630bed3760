/** Commands and terminal output. */
@NullMarked
package dev.lemmacheck.cli;

import org.jspecify.annotations.NullMarked;
