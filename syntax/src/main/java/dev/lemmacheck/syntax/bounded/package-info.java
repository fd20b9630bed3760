/** The grammar of Cui, Jiang and Oliveira's implicit bounded quantification. */
@NullMarked
package dev.lemmacheck.syntax.bounded;

import org.jspecify.annotations.NullMarked;
