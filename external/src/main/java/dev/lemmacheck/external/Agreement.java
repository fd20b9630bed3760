package dev.lemmacheck.external;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Respelling;
import dev.lemmacheck.syntax.Size;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Compares a checker's verdict with the declarative one. */
final class Agreement implements Check {
    private static final String ONLY_WITH_REUSE = ", only when a name is shadowed or reused";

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
                                .filter(failure -> failure.cause().endsWith(ONLY_WITH_REUSE))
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
            return new Outcome.Vacuous("the checker skipped it");
        }
        if (!reply.isVerdict()) {
            String kind = reply.kind() == Reply.Kind.HANG ? "hang" : "crash";
            return failure(kind + ": the checker " + reply.what(), question, reply.told() + ".");
        }
        if (truth instanceof Answer.Unknown unknown) {
            return new Outcome.Inconclusive(unknown.reason());
        }
        boolean derivable = truth instanceof Answer.Derivable;
        if (derivable == (reply.kind() == Reply.Kind.ACCEPT)) {
            return Outcome.HELD;
        }
        String cause = derivable
                ? "incomplete: the checker rejects what is derivable"
                : "unsound: the checker accepts what is not derivable";
        String detail = reply.told() + (derivable ? ". It is derivable." : ". It is not derivable.");
        Optional<Question> renamed = questions.withDistinctNames(question);
        if (renamed.isPresent()) {
            Reply other = checker.ask(renamed.get().request());
            if (other.isVerdict() && other.kind() != reply.kind()) {
                return failure(
                        cause + ONLY_WITH_REUSE,
                        question,
                        detail + " The checker " + other.what() + " `"
                                + renamed.get().request() + "`.");
            }
        }
        return failure(cause, question, detail);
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
        return new Outcome.Falsified(
                cause, "Asked `" + question.request() + "`, the checker " + what, question.judgment());
    }
}
