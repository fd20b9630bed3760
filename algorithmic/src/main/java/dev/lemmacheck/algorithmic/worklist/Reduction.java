package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Worklist;

/** What one rule makes of a worklist. */
public record Reduction(String rule, Worklist result) {}
