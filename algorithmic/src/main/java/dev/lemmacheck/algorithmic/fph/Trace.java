package dev.lemmacheck.algorithmic.fph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name of every clause that fired, and a stretch of the calls in full. A thousand nested lambdas take a
 * million steps, each with a constraint of its own, so no more is kept.
 */
final class Trace {
    private static final int MOST_CALLS = 50_000;
    private static final long MOST_ENTRIES = 5_000_000;

    final List<String> rules = new ArrayList<>();
    final List<FphStep> kept = new ArrayList<>();
    /** The index of the first step that is kept. */
    final int first;

    private long entries;

    Trace(int first) {
        this.first = first;
    }

    /** Returns the step, if it is kept. */
    @Nullable
    FphStep add(String rule, Call<?> call, @Nullable FphStep caller, Clauses clauses) {
        int index = rules.size();
        rules.add(rule);
        if (index < first || kept.size() >= MOST_CALLS || entries > MOST_ENTRIES) {
            return null;
        }
        entries += call.c().size();
        FphStep step = new FphStep(index, rule, call, caller, clauses);
        kept.add(step);
        return step;
    }

    boolean keeps(int index) {
        return first <= index && index < first + kept.size();
    }
}
