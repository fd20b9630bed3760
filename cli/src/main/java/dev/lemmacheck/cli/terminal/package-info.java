/** Writes text and tables as the stream at hand can show them. */
@NullMarked
package dev.lemmacheck.cli.terminal;

import org.jspecify.annotations.NullMarked;
