package dev.lemmacheck.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Drains a stream, so that its writer never blocks, and keeps the end of it. */
final class Capture implements Runnable {
    private final InputStream stream;
    private final int kept;
    private final CountDownLatch ended = new CountDownLatch(1);
    private byte[] bytes = new byte[1024];
    private int length;
    private long total;

    Capture(InputStream stream, int kept) {
        this.stream = stream;
        this.kept = kept;
    }

    @Override
    public void run() {
        byte[] chunk = new byte[8192];
        try (stream) {
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                append(chunk, count);
            }
        } catch (IOException killed) {
            // Killing a process closes its streams, which is an end like any other.
        } finally {
            ended.countDown();
        }
    }

    private synchronized void append(byte[] chunk, int count) {
        if (length > 2 * kept) {
            System.arraycopy(bytes, length - kept, bytes, 0, kept);
            length = kept;
        }
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + count));
        }
        System.arraycopy(chunk, 0, bytes, length, count);
        length += count;
        total += count;
    }

    synchronized boolean overflowed() {
        return total > kept;
    }

    /** What was kept, once the writer has ended. */
    String text() {
        Deadline.await(Duration.ofSeconds(1), millis -> ended.await(millis, TimeUnit.MILLISECONDS));
        synchronized (this) {
            int shown = Math.min(length, kept);
            return new String(bytes, length - shown, shown, UTF_8);
        }
    }
}
