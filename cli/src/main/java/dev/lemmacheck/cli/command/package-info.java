/** What the commands share: reading arguments, finding calculi, and the options for another checker. */
@NullMarked
package dev.lemmacheck.cli.command;

import org.jspecify.annotations.NullMarked;
