package dev.lemmacheck.benchmarks;

/**
 * One target, and how a comparison stands to it.
 *
 * @param figure what was measured
 */
record Goal(String target, String figure, Status status) {
    /** A target that needs an absent peer is skipped. */
    enum Status {
        MET,
        MISSED,
        SKIPPED
    }

    static Goal of(String target, boolean met, String format, Object... figures) {
        return new Goal(target, Table.format(format, figures), met ? Status.MET : Status.MISSED);
    }
}
