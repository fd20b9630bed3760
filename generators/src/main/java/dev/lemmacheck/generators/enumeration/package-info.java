/** Every case up to a size, through {@link dev.lemmacheck.generators.enumeration.GrammarEnumeration}. */
@NullMarked
package dev.lemmacheck.generators.enumeration;

import org.jspecify.annotations.NullMarked;
