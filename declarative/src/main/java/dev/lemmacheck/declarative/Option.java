package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Type;
import org.jspecify.annotations.Nullable;

/** One way for the lazy search to go on: by a rule, by a head for a hole, or just with some premises. */
record Option(
        @Nullable Rule rule,
        Holes.@Nullable Hole hole,
        @Nullable Type head,
        Premises premises) {}
