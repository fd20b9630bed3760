package dev.lemmacheck.external;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One job's checker, with a batch of requests sent ahead. It is started again after each failure. */
final class Pipeline {
    private final Supplier<Conversation> starter;
    private final Optional<String> warmUp;
    private final Set<String> foreseen = new LinkedHashSet<>();
    private final Deque<String> unanswered = new ArrayDeque<>();
    private final Map<String, Reply> answered = new HashMap<>();
    private volatile @Nullable Conversation conversation;

    /** The {@code warmUp} is a request that the checker is known to answer at once. */
    Pipeline(Supplier<Conversation> starter, Optional<String> warmUp) {
        this.warmUp = warmUp;
        this.starter = starter;
    }

    void foresee(List<String> requests) {
        answered.clear();
        foreseen.clear();
        foreseen.addAll(requests);
        send(List.copyOf(foreseen));
    }

    Reply ask(String request, Duration limit, Duration startUp) {
        if (!answered.containsKey(request) && !unanswered.contains(request)) {
            send(List.of(request));
        }
        Reply reply = answered.get(request);
        while (reply == null) {
            Reply next = running().receive(limit, startUp);
            String asked = unanswered.remove();
            answered.put(asked, next);
            if (!next.isAnswer()) {
                stop();
            }
            if (next.isHang()) {
                // Its answer shows that the next process has started, so that another hang need not wait that time out
                // too.
                warmUp.filter(easy -> !easy.equals(asked)).ifPresent(unanswered::addFirst);
            }
            reply = answered.get(request);
        }
        // A batch may hold a case twice. Other answers are dropped, or shrinking would pile them up.
        if (!foreseen.contains(request)) {
            answered.remove(request);
        }
        return reply;
    }

    /** Forgets all that was asked and answered ahead. */
    void restart() {
        stop();
        unanswered.clear();
        foreseen.clear();
        answered.clear();
    }

    private void send(List<String> requests) {
        running().send(requests);
        unanswered.addAll(requests);
    }

    private Conversation running() {
        Conversation current = conversation;
        if (current == null) {
            current = starter.get();
            current.send(unanswered);
            conversation = current;
        }
        return current;
    }

    void stop() {
        Conversation current = conversation;
        conversation = null;
        if (current != null) {
            current.end();
        }
    }

    void dismiss() {
        Conversation current = conversation;
        if (current != null) {
            current.dismiss();
        }
    }
}
