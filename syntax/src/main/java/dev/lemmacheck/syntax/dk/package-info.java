/** The grammars of Dunfield and Krishnaswami's calculus and its variants. */
@NullMarked
package dev.lemmacheck.syntax.dk;

import org.jspecify.annotations.NullMarked;
