package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import org.apiguardian.api.API;

/**
 * A generated case.
 *
 * @param how the generator that made it, such as {@code derivable} or {@code near miss}
 */
@API(status = API.Status.STABLE)
public record Drawn(Case subject, String how) {}
