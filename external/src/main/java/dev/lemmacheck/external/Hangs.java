package dev.lemmacheck.external;

import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Once a checker is known to hang, a short silence is presumed to be another hang, or shrinking would take hours.
 * But the case that is stored must outlast the whole timeout, alone in a new process.
 */
record Hangs(Checker checker, Confirmations confirmations) {
    private static final int MOST_RETRIED = 4;

    boolean mayPresume(Reply reply) {
        return checker.patience().wasCutShort(reply)
                && confirmations.smallest(Symptoms.SILENCE).isPresent();
    }

    /** The first of these presumed hangs that is a real one, or else the smallest that is known. */
    Question firstCertain(List<Question> presumed) {
        try {
            List<Question> candidates = presumed.stream()
                    .distinct()
                    .filter(each -> confirmations.isAmongSmallest(Symptoms.SILENCE, each))
                    .limit(MOST_RETRIED)
                    .toList();
            for (Question candidate : candidates) {
                if (hangsAlone(candidate)) {
                    return candidate;
                }
            }
        } catch (CancellationException stopped) {
            // There is no time to make sure of a smaller one.
        }
        return confirmations.smallest(Symptoms.SILENCE).orElseThrow();
    }

    private boolean hangsAlone(Question question) {
        Optional<Outcome.Falsified> known = confirmations.of(question.request());
        if (known.isPresent()) {
            return known.get().cause().equals(Symptoms.SILENCE);
        }
        Reply alone = checker.askAlone(question.request());
        if (alone.isHang()) {
            confirmations.add(question, Symptoms.unanswered(question, alone));
        }
        return alone.isHang();
    }
}
