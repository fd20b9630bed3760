package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.Tally;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The failures of one property with one cause.
 *
 * @param cutDown the smallest after a quick shrinking, which every unit does
 * @param shrunk whether that ran to its end
 * @param minimal the very first failure after a thorough shrinking, which takes too long to do for more
 */
record Failures(
        long count,
        long firstIndex,
        Counterexample cutDown,
        boolean shrunk,
        @Nullable Counterexample minimal) {
    private static final Comparator<Failures> BETTER_FIRST = Comparator.comparing((Failures each) -> !each.shrunk())
            .thenComparingInt(each -> each.cutDown().size())
            .thenComparingLong(each -> each.cutDown().index());

    /** The one that is stored. */
    Counterexample smallest() {
        return minimal != null && minimal.size() <= cutDown.size() ? minimal : cutDown;
    }

    Failures oneMore() {
        return new Failures(count + 1, firstIndex, cutDown, shrunk, minimal);
    }

    /** A later unit may have been thorough too, not knowing of the first. That depends on timing, so it is dropped. */
    Failures plus(Failures other) {
        Failures better = BETTER_FIRST.compare(this, other) <= 0 ? this : other;
        boolean thorough = other.minimal == null || (minimal != null && minimal.index() <= other.minimal.index());
        return new Failures(
                count + other.count,
                Math.min(firstIndex, other.firstIndex),
                better.cutDown,
                better.shrunk,
                thorough ? minimal : other.minimal);
    }

    Tally.Finding finding(Target target) {
        Counterexample stored = smallest();
        return new Tally.Finding(
                stored.cause(), count, firstIndex, stored.judgments(), stored.size(), target.fileFor(stored.cause()));
    }
}
