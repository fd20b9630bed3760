/** The commands that write the folder of a run: run, against, mutants and report. */
@NullMarked
package dev.lemmacheck.cli.runs;

import org.jspecify.annotations.NullMarked;
