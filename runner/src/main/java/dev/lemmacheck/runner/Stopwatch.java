package dev.lemmacheck.runner;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Times one unit. Reading the processor's clock is slow, so it is read once a batch. */
final class Stopwatch {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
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

    /** The processor time that a thread has used since it started. */
    static double processorSeconds(Thread thread) {
        return THREADS.getThreadCpuTime(thread.getId()) / 1e9;
    }

    /** On the thread that will do the work. */
    void start() {
        processorMark = processorSeconds(Thread.currentThread());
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
