/** Measures lemmacheck beside QuickCheck and PLT Redex, and its hot paths with JMH. */
@NullMarked
package dev.lemmacheck.benchmarks;

import org.jspecify.annotations.NullMarked;
