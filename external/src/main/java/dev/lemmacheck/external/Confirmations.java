package dev.lemmacheck.external;

import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Outcome;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The failures that a checker has repeated when asked alone. */
final class Confirmations {
    private static final int MOST_KEPT = 10_000;

    private final Comparator<Question> bySize;
    private final Map<String, Question> smallest = new HashMap<>();
    private final Map<String, Outcome.Falsified> byRequest = new HashMap<>();

    Confirmations(Comparator<Question> bySize) {
        this.bySize = bySize;
    }

    synchronized Optional<Outcome.Falsified> of(String request) {
        return Optional.ofNullable(byRequest.get(request));
    }

    synchronized Optional<Question> smallest(String cause) {
        return Optional.ofNullable(smallest.get(cause));
    }

    /** Whether no smaller failure with this cause is known. */
    synchronized boolean isAmongSmallest(String cause, Question question) {
        return bySize.compare(question, smallest.getOrDefault(cause, question)) <= 0;
    }

    synchronized void add(Question question, Outcome.Falsified failure) {
        if (byRequest.size() >= MOST_KEPT) {
            byRequest.clear();
        }
        if (isAmongSmallest(failure.cause(), question)) {
            smallest.put(failure.cause(), question);
        }
        byRequest.put(question.request(), failure);
    }
}
