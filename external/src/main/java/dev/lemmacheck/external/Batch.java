package dev.lemmacheck.external;

import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.syntax.Case;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * The cases that one thread has announced. Any other that it tries comes from the shrinker, whose thousands of tries
 * suit a function and not a process, so those are rationed.
 */
final class Batch {
    private static final int RATION = 15_000;

    /** What one question takes from the ration. */
    enum Cost {
        LINE(1),
        PROCESS(50),
        HANG(250);

        private final int units;

        Cost(int units) {
            this.units = units;
        }
    }

    private final IdentityHashMap<Case, Optional<Question>> prepared = new IdentityHashMap<>();
    private final List<String> requests = new ArrayList<>();
    private final List<Question> presumedHangs = new ArrayList<>();
    private final Questions questions;
    private int spent;

    Batch(Questions questions, List<Case> cases) {
        this.questions = questions;
        for (Case subject : cases) {
            prepared.computeIfAbsent(subject, questions::of).ifPresent(question -> requests.add(question.request()));
        }
    }

    List<String> requests() {
        return requests;
    }

    Optional<Question> question(Case subject) {
        Optional<Question> known = prepared.get(subject);
        return known != null ? known : questions.of(subject);
    }

    /** Without an announcement there is no run and no shrinker, as in a replay. */
    boolean isPartOfRun() {
        return !prepared.isEmpty();
    }

    boolean affords(Case subject) {
        return !isPartOfRun() || isAnnounced(subject) || spent < RATION;
    }

    boolean isAnnounced(Case subject) {
        return prepared.containsKey(subject);
    }

    void charge(Case subject, Cost cost) {
        spent += isAnnounced(subject) ? 0 : cost.units;
    }

    /** The questions, since the announcement, that were called hangs without waiting out the timeout. */
    List<Question> presumedHangs() {
        return presumedHangs;
    }

    void renewRation() {
        spent = 0;
    }
}
