package dev.lemmacheck.external;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.agreement.Comparison;
import dev.lemmacheck.properties.agreement.Truth;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Respelling;
import dev.lemmacheck.syntax.Size;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Compares a checker's verdict with the declarative one. */
final class Agreement implements Check {
    private final Checker checker;
    private final Questions questions;
    private final Size size;
    private final Confirmations confirmations = new Confirmations();

    @SuppressWarnings("ThreadLocalUsage") // Each instance has its own batches.
    private final ThreadLocal<Batch> batches;

    Agreement(Checker checker, Questions questions, Language language) {
        this.checker = checker;
        this.questions = questions;
        this.size = Size.in(language);
        this.batches = ThreadLocal.withInitial(() -> new Batch(questions, List.of()));
    }

    @Override
    public void foresee(List<Case> batch) {
        batches.set(new Batch(questions, batch));
        try {
            checker.foresee(batches.get().requests());
        } catch (CancellationException stopped) {
            // Each case of the batch meets this again, and says so.
        }
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        return checker.undisturbed(() -> ask(subject, trial));
    }

    /** What the checker was sent, with plain names unless the names are what it failed on. */
    @Override
    public Case presented(Case shrunk) {
        // This ends each round of shrinking.
        batches.get().renewRation();
        return questions
                .of(shrunk)
                .map(question -> confirmations
                                .of(question.request())
                                .filter(Comparison::dependsOnNames)
                                .isPresent()
                        ? question.judgment()
                        : Respelling.distinct(question.judgment()))
                .map(Case::of)
                .orElse(shrunk);
    }

    private Outcome ask(Case subject, Trial trial) {
        Batch batch = batches.get();
        if (!batch.affords(subject)) {
            return new Outcome.Inconclusive("shrinking has had its share of the checker");
        }
        Question question = batch.question(subject).orElse(null);
        if (question == null) {
            return new Outcome.Vacuous("it cannot be said in the checker's syntax");
        }
        Answer truth = Truth.of(question.judgment(), trial);
        Optional<Outcome.Falsified> known = confirmations.of(question.request());
        if (known.isPresent()) {
            return known.get();
        }
        if (checker.patience().exhausted()) {
            return new Outcome.Inconclusive("the checker was given up, having never answered");
        }
        boolean hasty = checker.patience().isHasty();
        Reply reply = checker.ask(question.request());
        batch.charge(subject, checker.runsOnFiles() || !reply.isAnswer());
        Outcome outcome = compare(question, truth, reply);
        if (outcome instanceof Outcome.Falsified failure
                && confirmations.isAmongSmallest(failure.cause(), size.of(subject))) {
            return confirm(question, truth, reply, hasty, failure, size.of(subject));
        }
        return outcome;
    }

    private Outcome compare(Question question, Answer truth, Reply reply) {
        if (reply.kind() == Reply.Kind.SKIP) {
            return Comparison.SKIPPED;
        }
        if (!reply.isVerdict()) {
            String kind = reply.kind() == Reply.Kind.HANG ? "hang" : "crash";
            return failure(kind + ": the checker " + reply.what(), question, reply.told() + ".");
        }
        return new Comparison(question.judgment(), question.request())
                .of(
                        truth,
                        reply.kind() == Reply.Kind.ACCEPT,
                        reply.told(),
                        () -> questions
                                .withDistinctNames(question)
                                .map(Question::request)
                                .filter(renamed -> {
                                    Reply other = checker.ask(renamed);
                                    return other.isVerdict() && other.kind() != reply.kind();
                                }));
    }

    /**
     * An answer in a stream may be meant for another request, or depend on those before it. So a failure that
     * could be the one that is stored, being the smallest of its cause so far, must repeat in a new process.
     */
    private Outcome confirm(
            Question question, Answer truth, Reply reply, boolean hasty, Outcome.Falsified failure, int caseSize) {
        boolean hung = reply.kind() == Reply.Kind.HANG;
        if (hung && !checker.patience().mayWaitInFull()) {
            return new Outcome.Inconclusive("no answer soon, from a checker that has hung before");
        }
        Reply alone = checker.askAlone(question.request());
        if (alone.what().equals(reply.what())) {
            return confirmations.add(question.request(), caseSize, failure);
        }
        checker.restart();
        if (!alone.isAnswer()) {
            return confirmations.add(question.request(), caseSize, (Outcome.Falsified) compare(question, truth, alone));
        }
        if (hung && hasty) {
            return compare(question, truth, alone);
        }
        return failure(
                (hung ? "hang" : "crash") + ": the checker answers unevenly",
                question,
                reply.told() + ". Asked again, alone in a new process, it " + alone.told()
                        + ". It may keep state between cases, or write more or fewer lines than it reads.");
    }

    private static Outcome.Falsified failure(String cause, Question question, String what) {
        return new Comparison(question.judgment(), question.request()).failure(cause, what);
    }
}
