/** The grammar of Parreaux, Boruch-Gruszecki, Fan and Chau's SuperF. */
@NullMarked
package dev.lemmacheck.syntax.superf;

import org.jspecify.annotations.NullMarked;
