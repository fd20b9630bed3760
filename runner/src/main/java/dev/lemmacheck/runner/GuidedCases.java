package dev.lemmacheck.runner;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Random cases, mixed with edits of earlier ones that reached something new (three rules in a row, a shape of
 * worklist) or that scored highest.
 */
final class GuidedCases implements CaseSource {
    private static final int SMALLEST = 8;
    private static final int FEATURE_BITS = 16;
    private static final int NOVEL_KEPT = 128;
    private static final int BEST_KEPT = 24;

    /** How many cases a climb gets. One that has not arrived by then is mostly padding a case that leads nowhere. */
    private static final int CLIMB = 250 * Unit.BATCH;

    /** The sizes up to which a climb's edits may grow. A tight limit makes it find structure, not bulk. */
    private static final int[] CLIMB_SIZES = {28, 36, 36, Integer.MAX_VALUE};

    /** The share of edits in a batch, in eighths. Batches with none keep guidance from narrowing the search. */
    private static final int[] EDIT_SHARES = {0, 0, 1, 2, 4, 6};

    /** A case that is kept to be edited. It is taken apart when it is first chosen. */
    private final class Parent {
        private final Case subject;
        private final int size;
        private @Nullable Function<Dice, Optional<Case>> edits;

        Parent(Case subject, int size) {
            this.subject = subject;
            this.size = size;
        }

        /** An edit that stays within the climb's size, or at least does not grow. */
        Optional<Case> edit(Dice dice) {
            if (edits == null) {
                edits = cases.editsOf(subject);
            }
            return edits.apply(dice).filter(edited -> GuidedCases.this.size.of(edited) <= Math.max(largestEdit, size));
        }
    }

    private record Scored(Parent parent, double score) {}

    private final Cases cases;
    private final Size size;
    private final long seed;
    private final int sizeLimit;
    private final long[] seen = new long[1 << (FEATURE_BITS - 6)];
    private final List<Parent> novel = new ArrayList<>();
    private final List<Scored> best = new ArrayList<>();
    private int novelCount;
    private long style;
    private int largest;
    private int largestEdit;

    GuidedCases(Target target, long seedOfRun, @Nullable Integer maxSize) {
        this.cases = target.property().cases();
        this.size = Size.in(target.calculus().language());
        this.seed = target.seed(seedOfRun);
        this.sizeLimit = maxSize == null ? Integer.MAX_VALUE : maxSize;
    }

    /** The largest size asked for at an index: 24 at first, and 4 more each time that the index doubles. */
    static int largestAt(long index) {
        return 24 + 4 * (Long.SIZE - Long.numberOfLeadingZeros(index / 400));
    }

    @Override
    public Drawn at(long index) {
        if (index % Unit.BATCH == 0) {
            style = Dice.mix(~seed, index / Unit.BATCH);
            largest = Math.min(sizeLimit, largestAt(index));
            int climbSize = CLIMB_SIZES[Math.floorMod(Dice.mix(~seed, ~(index / CLIMB)), CLIMB_SIZES.length)];
            largestEdit = Math.min(climbSize, largest + largest / 2);
        }
        if (index % CLIMB == 0) {
            best.clear();
        }
        Dice dice = new Dice(Dice.mix(seed, index), style);
        if (dice.below(8) < EDIT_SHARES[Math.floorMod(Dice.mix(style, 0), EDIT_SHARES.length)] && !novel.isEmpty()) {
            Parent parent = best.isEmpty() || dice.oneIn(3)
                    ? dice.pick(novel)
                    : dice.pick(best).parent();
            Optional<Case> edited = parent.edit(dice);
            if (edited.isPresent()) {
                return new Drawn(edited.get(), "guided edit");
            }
        }
        int smallest = Math.min(SMALLEST, largest);
        return cases.draw(dice, smallest + dice.below(largest - smallest + 1));
    }

    @Override
    public void learn(Case subject, int itsSize, Probe probe) {
        boolean fresh = false;
        for (int at = 0; at < probe.featureCount; at++) {
            int bit = (probe.features[at] * 0x9e3779b9) >>> (Integer.SIZE - FEATURE_BITS);
            fresh |= (seen[bit >>> 6] & (1L << bit)) == 0;
            seen[bit >>> 6] |= 1L << bit;
        }
        if (fresh && novel.size() < NOVEL_KEPT) {
            novel.add(new Parent(subject, itsSize));
        } else if (fresh) {
            novel.set(novelCount++ % NOVEL_KEPT, new Parent(subject, itsSize));
        }
        if (probe.score > Double.NEGATIVE_INFINITY) {
            rank(new Scored(new Parent(subject, itsSize), probe.score));
        }
    }

    /** Keeps one case for each score, the latest that is no larger, so that one family cannot fill the ranks. */
    private void rank(Scored candidate) {
        int at = best.size();
        while (at > 0 && best.get(at - 1).score() < candidate.score()) {
            at--;
        }
        if (at > 0 && best.get(at - 1).score() == candidate.score()) {
            if (candidate.parent().size <= best.get(at - 1).parent().size) {
                best.set(at - 1, candidate);
            }
        } else if (at < BEST_KEPT) {
            best.add(at, candidate);
            if (best.size() > BEST_KEPT) {
                best.remove(BEST_KEPT);
            }
        }
    }
}
