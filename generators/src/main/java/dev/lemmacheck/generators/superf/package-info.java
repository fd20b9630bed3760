/** Cases for SuperF: System F programs with their types erased, near misses, and untyped terms. */
@NullMarked
package dev.lemmacheck.generators.superf;

import org.jspecify.annotations.NullMarked;
