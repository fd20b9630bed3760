/** The rules that several papers state alike, and those for let, lists and pairs. */
@NullMarked
package dev.lemmacheck.declarative.common;

import org.jspecify.annotations.NullMarked;
