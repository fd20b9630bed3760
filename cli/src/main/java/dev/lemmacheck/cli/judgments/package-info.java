/** The commands that take judgments one by one: check, replay and generate. */
@NullMarked
package dev.lemmacheck.cli.judgments;

import org.jspecify.annotations.NullMarked;
