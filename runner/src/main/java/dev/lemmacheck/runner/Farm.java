package dev.lemmacheck.runner;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apiguardian.api.API;

/** Other machines that run units. Where a unit runs, and running it again when a machine is lost, is the farm's affair. */
@API(status = API.Status.INTERNAL)
public interface Farm extends AutoCloseable {
    /** How many units it can run at once, just now. */
    int cores();

    /**
     * Queues orders behind the earlier ones, and returns at once. Each is to be given to {@link Outpost#work}.
     *
     * @return the reply to each; one fails, with a message for the user, when the farm has given up on it
     */
    List<CompletableFuture<String>> submit(List<String> orders);

    /** Abandons what is still running. */
    @Override
    void close();
}
