/** Cases for greedy implicit bounded quantification. */
@NullMarked
package dev.lemmacheck.generators.bounded;

import org.jspecify.annotations.NullMarked;
