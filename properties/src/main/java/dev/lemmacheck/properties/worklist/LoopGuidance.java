package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.Work;
import dev.lemmacheck.properties.Observer;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Guides the search for a loop. A run that never ends has an endless line of descent, each judgment set off by
 * the one before; and since most rules make a judgment smaller, along that line something must keep making it
 * larger. So a case scores the size that its judgments regain along one line, for the size of the case. Counting
 * steps instead would reward runs that are merely wide.
 */
final class LoopGuidance {
    /** A judgment that is not yet discharged, with totals over its line of descent. */
    private record Link(int pending, int regained, int growths, int lastRules) {}

    private static final Link ROOT = new Link(0, 0, 0, 0);

    private LoopGuidance() {}

    static void report(RunPath path, Size size, Observer observer) {
        Deque<Link> line = new ArrayDeque<>(List.of(ROOT));
        double best = 0;
        for (int step = 0; step < path.rules().size(); step++) {
            Worklist state = path.states().get(step);
            if (state.last() instanceof Judgment) {
                int pending = Work.pending(state);
                while (line.element().pending() > pending) {
                    line.pop();
                }
                Link parent = line.element();
                int growth = growth(state, path.states().get(step + 1), size);
                Link link = new Link(
                        pending,
                        parent.regained() + growth,
                        parent.growths() + Integer.signum(growth),
                        (parent.lastRules() << 8) | (path.rules().get(step).hashCode() & 0xff));
                line.push(link);
                if (link.growths() > 0) {
                    observer.reached(31 * link.lastRules() + link.growths());
                }
                best = Math.max(best, link.regained());
            }
        }
        observer.scored(best / Math.max(1, size.of(path.states().get(0))));
    }

    /** By how much a step enlarges a subtyping judgment. Typing judgments cannot loop, as their terms shrink. */
    private static int growth(Worklist before, Worklist after, Size size) {
        return before.last() instanceof Judgment.Subtype judgment
                        && after.length() >= before.length()
                        && after.last() instanceof Judgment.Subtype next
                ? Math.max(0, size.of(next) - size.of(judgment))
                : 0;
    }
}
