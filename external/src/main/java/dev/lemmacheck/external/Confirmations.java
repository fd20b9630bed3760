package dev.lemmacheck.external;

import dev.lemmacheck.properties.Outcome;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The failures that a checker has repeated when asked alone. */
final class Confirmations {
    private static final int MOST_KEPT = 10_000;

    private final Map<String, Integer> smallest = new HashMap<>();
    private final Map<String, Outcome.Falsified> byRequest = new HashMap<>();

    synchronized Optional<Outcome.Falsified> of(String request) {
        return Optional.ofNullable(byRequest.get(request));
    }

    synchronized boolean isAmongSmallest(String cause, int size) {
        return size <= smallest.getOrDefault(cause, size);
    }

    synchronized Outcome.Falsified add(String request, int size, Outcome.Falsified failure) {
        if (byRequest.size() >= MOST_KEPT) {
            byRequest.clear();
        }
        smallest.merge(failure.cause(), size, Math::min);
        byRequest.put(request, failure);
        return failure;
    }
}
