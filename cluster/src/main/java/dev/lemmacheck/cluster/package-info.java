/** Runs the units of a run on Apache Spark. */
@NullMarked
package dev.lemmacheck.cluster;

import org.jspecify.annotations.NullMarked;
