package dev.lemmacheck.corpus;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Jackson recurses on a proof tree, so it gets a thread of its own, whatever stack the caller has. */
final class DeepStack {
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "json", BYTES).start())
                    .join();
        } catch (CompletionException failure) {
            throw ExceptionUtils.asRuntimeException(failure.getCause() == null ? failure : failure.getCause());
        }
    }
}
