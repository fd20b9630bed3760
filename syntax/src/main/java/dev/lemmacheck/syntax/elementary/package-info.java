/** The grammar of Zhao and Oliveira's elementary type inference. */
@NullMarked
package dev.lemmacheck.syntax.elementary;

import org.jspecify.annotations.NullMarked;
