/** Cases for Dunfield and Krishnaswami's calculus. */
@NullMarked
package dev.lemmacheck.generators.dk;

import org.jspecify.annotations.NullMarked;
