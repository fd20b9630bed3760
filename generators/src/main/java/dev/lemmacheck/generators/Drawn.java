package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;

/**
 * A generated case.
 *
 * @param how the generator that made it, such as {@code derivable} or {@code near miss}
 */
public record Drawn(Case subject, String how) {}
