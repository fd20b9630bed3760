package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** What one rule makes of a worklist. */
@API(status = API.Status.INTERNAL)
public record Reduction(String rule, Worklist result) {}
