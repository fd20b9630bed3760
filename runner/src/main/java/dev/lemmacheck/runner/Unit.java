package dev.lemmacheck.runner;

/**
 * A unit of work: the cases of one target from {@code from} up to {@code to}. It depends on the seed and on nothing
 * that another unit did, so units give the same results in any order, on any thread and on any machine.
 */
record Unit(Target target, long from, long to) {
    /** Cases are generated a batch at a time, and a batch learns from those before it in its unit. */
    static final int BATCH = 50;

    private static final int SHORTEST = 100;
    private static final int SHORT = 2_000;
    private static final int LONGEST = 200_000;

    /** Units start short, so that every property is reached early, and grow, so that guidance has room to climb. */
    static Unit startingAt(Target target, long from, long end) {
        long length = Math.min(LONGEST, Math.max(SHORTEST, Math.max(Math.min(from / 2, SHORT), from / 16)));
        return new Unit(target, from, from + Math.min(length - length % BATCH, end - from));
    }
}
