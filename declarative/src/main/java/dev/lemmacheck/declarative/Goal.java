package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;

/** A judgment that the lazy search has to derive. */
final class Goal {
    final Worklist context;
    final Judgment judgment;
    /** The choices without which there would be no such goal. */
    final long causes;

    final Outline outline = new Outline();

    Goal(Worklist context, Judgment judgment, long causes) {
        this.context = context;
        this.judgment = judgment;
        this.causes = causes;
    }
}
