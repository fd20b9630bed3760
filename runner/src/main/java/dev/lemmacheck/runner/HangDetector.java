package dev.lemmacheck.runner;

/** Tells, from looks at one thread several times a second, whether it has spent too long on one piece of work. */
final class HangDetector {
    /** A thread that waits uses no processor time, and may be waiting for a slow checker. */
    private static final int WAITING_FACTOR = 60;

    /** A longer gap between looks means that the whole process stood still, as after Ctrl-Z or a job's suspension. */
    private static final double LONGEST_GAP_SECONDS = 1;

    private final double limitSeconds;
    private double processorAtProgress;
    private double lastLook;
    private double waited;

    HangDetector(double limitSeconds) {
        this.limitSeconds = limitSeconds;
    }

    /** The thread has got further since the last look. Both times are in seconds. */
    void progressed(double processor, double clock) {
        processorAtProgress = processor;
        lastLook = clock;
        waited = 0;
    }

    /** The thread has got no further. Whether that is now a hang. */
    boolean stalledTooLong(double processor, double clock) {
        waited += Math.min(LONGEST_GAP_SECONDS, clock - lastLook);
        lastLook = clock;
        return processor - processorAtProgress > limitSeconds || waited > WAITING_FACTOR * limitSeconds;
    }
}
