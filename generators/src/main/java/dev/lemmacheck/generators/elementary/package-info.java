/** Cases for elementary type inference. */
@NullMarked
package dev.lemmacheck.generators.elementary;

import org.jspecify.annotations.NullMarked;
