package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.algorithmic.worklist.Reduction;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.syntax.Renaming;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Where a worklist can end up when any rule that applies may fire.
 *
 * @param found the worklists that no rule reduces, once each up to renaming
 * @param branched whether two rules took one state to different results
 * @param complete whether every reduction was followed
 */
@API(status = API.Status.INTERNAL)
public record NormalForms(List<Worklist> found, boolean branched, boolean complete) {
    public static final Outcome UNFINISHED = new Outcome.Inconclusive("the reductions are too many or too long");

    private static final int MOST_STATES = 1_500;

    public static NormalForms of(WorklistAlgorithm algorithm, Worklist input) {
        List<Worklist> found = new ArrayList<>();
        Set<Worklist> seen = new HashSet<>();
        Deque<Worklist> waiting = new ArrayDeque<>(List.of(input));
        boolean branched = false;
        for (int visited = 0; !waiting.isEmpty(); visited++) {
            Worklist state = waiting.pop();
            Optional<List<Reduction>> next =
                    visited < MOST_STATES && RunPath.isSmall(state) ? algorithm.reductions(state) : Optional.empty();
            if (next.isEmpty()) {
                return new NormalForms(found, branched, false);
            }
            if (next.get().isEmpty()) {
                found.add(state);
            }
            int before = waiting.size();
            for (Reduction each : next.get()) {
                // Until the first choice there is one path, and nothing to meet.
                if ((!branched && next.get().size() == 1) || seen.add(Renaming.numbered(each.result()))) {
                    waiting.push(each.result());
                }
            }
            branched |= waiting.size() > before + 1;
        }
        return new NormalForms(found, branched, true);
    }

    public boolean accepts() {
        return found.stream().anyMatch(Worklist::isEmpty);
    }

    /** The ends that are rejections. */
    public List<Worklist> stuck() {
        return found.stream().filter(end -> !end.isEmpty()).toList();
    }
}
