/**
 * lemmacheck as a library. {@link dev.lemmacheck.api.Lemmacheck} reads, checks, generates and shrinks judgments, and
 * {@link dev.lemmacheck.api.Suite} makes JUnit 5 tests of a checker or a calculus of your own.
 */
@NullMarked
package dev.lemmacheck.api;

import org.jspecify.annotations.NullMarked;
