package dev.lemmacheck.runner;

/**
 * How far one target has got.
 *
 * @param next the index at which its next unit starts
 */
record Standing(long next, Harvest harvest) {
    static final Standing START = new Standing(0, Harvest.NONE);

    Standing plus(Unit unit, Harvest more) {
        return new Standing(Math.max(next, unit.to()), harvest.plus(more));
    }
}
