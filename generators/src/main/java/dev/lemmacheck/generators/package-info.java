/** Well-formed and derivable cases, enumeration and shrinking. */
@NullMarked
package dev.lemmacheck.generators;

import org.jspecify.annotations.NullMarked;
