package dev.lemmacheck.external;

import dev.lemmacheck.runner.Abort;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Starts the processes of one checker, and sees to it that none outlives us. */
final class Children implements AutoCloseable {

    private static final int MOST_SWEEPS = 20;

    private final BasicThreadFactory daemons = BasicThreadFactory.builder()
            .namingPattern("checker-%d")
            .daemon(true)
            .build();

    /** One thread starts them all, since the kernel ties a child's life to the thread that started it. */
    private final ExecutorService parent = Executors.newSingleThreadExecutor(daemons);

    private final ExecutorService pumps = Executors.newCachedThreadPool(daemons);
    private final Set<Process> living = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    synchronized Process start(ProcessBuilder builder) {
        requireOpen();
        List<String> command = builder.command();
        builder.command(
                Stream.concat(Sessions.PREFIX.stream(), command.stream()).toList());
        // Python would hold its answers back in a buffer, and look like a hang.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        try {
            Process child =
                    CompletableFuture.supplyAsync(() -> spawn(builder), parent).join();
            living.add(child);
            return child;
        } catch (CompletionException failure) {
            throw new Abort("cannot start " + command.get(0) + ": "
                    + ExceptionUtils.getRootCause(failure).getMessage());
        }
    }

    private static Process spawn(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException failure) {
            throw new CompletionException(failure);
        }
    }

    /** Runs a task that reads from a child or writes to it, and that ends when the child does. */
    synchronized <T extends Runnable> T pump(T task) {
        requireOpen();
        pumps.execute(task);
        return task;
    }

    /** What a child does after we have begun to kill it says nothing about it. */
    void requireOpen() {
        if (closed) {
            throw new CancellationException("the checker was stopped");
        }
    }

    static boolean exits(Process child, Duration limit) {
        return Deadline.await(limit, millis -> child.waitFor(millis, TimeUnit.MILLISECONDS));
    }

    /** Kills a child, if it still runs, and all that it started. Its streams can be read to their end. */
    void end(Process child) {
        if (!living.contains(child)) {
            return;
        }
        List<ProcessHandle> doomed = new ArrayList<>(List.of(child.toHandle()));
        if (child.isAlive()) {
            child.descendants().forEach(doomed::add);
        }
        // Again and again, since one of them may fork while we kill the others.
        for (int sweep = 0; sweep < MOST_SWEEPS && !doomed.isEmpty(); sweep++) {
            doomed.forEach(ProcessHandle::destroyForcibly);
            doomed = Sessions.members(child.pid());
        }
        living.remove(child);
    }

    @Override
    public synchronized void close() {
        closed = true;
        List<Process> last = List.copyOf(living);
        last.forEach(this::end);
        last.forEach(child ->
                child.onExit().completeOnTimeout(child, 1, TimeUnit.SECONDS).join());
        parent.shutdown();
        pumps.shutdown();
    }
}
