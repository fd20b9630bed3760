/** The calculi that the papers' theorems compare with, each with a checker that shares no rule with any specification. */
@NullMarked
package dev.lemmacheck.declarative.targets;

import org.jspecify.annotations.NullMarked;
