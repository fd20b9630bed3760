package dev.lemmacheck.declarative;

import org.jspecify.annotations.Nullable;

/**
 * Keeps one guess from copying another for ever, as {@code ^a <: ^a -> 1} would, and remembers whether that may have
 * cost a derivation. A goal at the bound is assumed to hold. Its path can then give no derivation, but another goal on
 * it may yet fail outright, and in that case the bound did not matter.
 */
final class DepthBound {
    /** How deep a guess may be copied, beyond the number of constructors that the problem itself asked for. */
    private static final int SPARE_DEPTH = 2;

    record Mark(boolean copying, int written, @Nullable Long assumption) {}

    /** Whether the current goal compares a hole with what another guess has become. */
    private boolean copying;

    /** How many constructors on this path were guessed because the problem has them written. */
    private int written;

    private @Nullable Long assumption;

    /** Never undone: it is a fact about the whole search. */
    private boolean mattered;

    void startCopying() {
        copying = true;
    }

    void stopCopying() {
        copying = false;
    }

    /** Whether the hole may become an arrow or a constructor. If it may, this counts as having happened. */
    boolean tryToDeepen(Holes.Hole hole) {
        if (!copying) {
            written++;
            return true;
        }
        // A path with an assumption on it is only searched for an outright failure, so it gets less room.
        return hole.depth < SPARE_DEPTH + (assumption == null ? written : 0);
    }

    /** Notes that a goal with these causes is assumed to hold. */
    void assume(long causes) {
        if (assumption == null) {
            assumption = causes;
        }
    }

    /** The causes of the first goal on this path that was assumed to hold; null if there is none. */
    @Nullable
    Long assumption() {
        return assumption;
    }

    /** Notes that a path would have been a derivation, but for its assumptions. */
    void noteThatItMattered() {
        mattered = true;
    }

    /** If so, the search may not answer "not derivable". */
    boolean mattered() {
        return mattered;
    }

    Mark mark() {
        return new Mark(copying, written, assumption);
    }

    void undoTo(Mark mark) {
        copying = mark.copying();
        written = mark.written();
        assumption = mark.assumption();
    }
}
