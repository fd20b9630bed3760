package dev.lemmacheck.runner;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.Tally;
import java.util.Comparator;

/**
 * The failures of one property with one cause.
 *
 * @param smallest the one that is stored
 * @param shrunk whether its shrinking ran to the end
 */
record Failures(long count, long firstIndex, Counterexample smallest, boolean shrunk) {
    private static final Comparator<Failures> BETTER_FIRST = Comparator.comparing((Failures each) -> !each.shrunk())
            .thenComparingInt(each -> each.smallest().size())
            .thenComparingLong(each -> each.smallest().index());

    Failures plus(Failures other) {
        Failures better = BETTER_FIRST.compare(this, other) <= 0 ? this : other;
        return new Failures(
                count + other.count, Math.min(firstIndex, other.firstIndex), better.smallest, better.shrunk);
    }

    Tally.Finding finding(Target target) {
        return new Tally.Finding(
                smallest.cause(),
                count,
                firstIndex,
                smallest.judgments(),
                smallest.size(),
                target.fileFor(smallest.cause()));
    }
}
