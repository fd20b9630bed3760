package dev.lemmacheck.runner;

/** Times one unit. Reading the processor's clock is slow, so it is read once a batch. */
final class Stopwatch {
    private static final int REFERENCE_FROM = 20;
    private static final int REFERENCE_TO = 39;

    private double processorMark;
    private long clockMark;
    private long referenceNanos;
    private long referenceCases;
    private double referenceSeconds;
    private double processorSeconds;
    private double shrinking;
    private double elapsed;

    /** On the thread that will do the work. */
    void start() {
        processorMark = Shift.processorSeconds(Thread.currentThread());
        clockMark = System.nanoTime();
    }

    void tested(int size, long nanos) {
        if (size >= REFERENCE_FROM && size <= REFERENCE_TO) {
            referenceCases++;
            referenceNanos += nanos;
        }
    }

    void lap() {
        double processorBefore = processorMark;
        long clockBefore = clockMark;
        start();
        double used = processorMark - processorBefore;
        long passed = Math.max(1, clockMark - clockBefore);
        processorSeconds += used;
        elapsed += passed / 1e9;
        referenceSeconds += used * Math.min(1, (double) referenceNanos / passed);
        referenceNanos = 0;
    }

    void lapOfShrinking() {
        double before = processorSeconds;
        lap();
        shrinking += processorSeconds - before;
    }

    double processorSeconds() {
        return processorSeconds;
    }

    Harvest.Cost cost() {
        return new Harvest.Cost(elapsed, shrinking, referenceCases, referenceSeconds);
    }
}
