package dev.lemmacheck.external;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.agreement.Comparison;
import dev.lemmacheck.properties.agreement.Truth;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.NameReuse;
import dev.lemmacheck.syntax.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Compares a checker's verdict with the declarative one. */
final class Agreement implements Check {

    private final Checker checker;
    private final Questions questions;
    private final Symptoms symptoms;
    private final Comparator<Question> bySize;
    private final Confirmations confirmations;
    private final Hangs hangs;

    @SuppressWarnings("ThreadLocalUsage") // Each instance has its own batches.
    private final ThreadLocal<Batch> batches;

    Agreement(Checker checker, Questions questions, Calculus calculus) {
        this.checker = checker;
        this.questions = questions;
        this.symptoms = new Symptoms(calculus);
        Size size = Size.in(calculus.language());
        this.bySize = Comparator.comparingInt(question -> size.of(Case.of(question.judgment())));
        this.confirmations = new Confirmations(bySize);
        this.hangs = new Hangs(checker, confirmations);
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
        Batch batch = batches.get();
        if (!batch.affords(subject)) {
            return new Outcome.Inconclusive("shrinking has had its share of the checker");
        }
        Question question = batch.question(subject).orElse(null);
        if (question == null) {
            return new Outcome.Vacuous("it cannot be said in the checker's syntax");
        }
        Answer truth = Truth.of(question.judgment(), trial);
        Outcome outcome = confirmations
                .of(question.request())
                .map(Outcome.class::cast)
                .orElseGet(() -> checker.undisturbed(() -> ask(subject, question, truth)));
        // What another thread has confirmed costs the same, or shrinking would depend on which came first.
        batch.charge(subject, costOf(outcome));
        return outcome;
    }

    private Batch.Cost costOf(Outcome outcome) {
        String cause = outcome instanceof Outcome.Falsified failure ? failure.cause() : "";
        if (cause.startsWith(Symptoms.HANG)) {
            return Batch.Cost.HANG;
        }
        return checker.runsOnFiles() || cause.startsWith(Symptoms.CRASH) ? Batch.Cost.PROCESS : Batch.Cost.LINE;
    }

    private Outcome ask(Case subject, Question question, Answer truth) {
        if (checker.patience().exhausted()) {
            return new Outcome.Inconclusive("the checker was given up, having never answered");
        }
        Batch batch = batches.get();
        Reply reply = checker.ask(question.request());
        Outcome outcome = compare(question, truth, reply);
        if (!(outcome instanceof Outcome.Falsified failure)) {
            if (truth instanceof Answer.Unknown
                    && batch.isAnnounced(subject)
                    && symptoms.contradictsAlgorithm(question, reply)) {
                checker.doubts().add(question.request());
                return Doubts.OUTCOME;
            }
            return outcome;
        }
        if (batch.isPartOfRun() && hangs.mayPresume(reply)) {
            batch.presumedHangs().add(question);
            return failure;
        }
        // A replay shows each failure, where a run stores only the smallest.
        boolean mayBeShown = !batch.isPartOfRun() || confirmations.isAmongSmallest(failure.cause(), question);
        return mayBeShown ? confirm(question, truth, reply) : failure;
    }

    private Outcome compare(Question question, Answer truth, Reply reply) {
        if (reply.kind() == Reply.Kind.SKIP) {
            return Comparison.SKIPPED;
        }
        if (!reply.isVerdict()) {
            return Symptoms.unanswered(question, reply);
        }
        Outcome outcome = new Comparison(question.judgment(), question.request())
                .of(truth, reply.kind() == Reply.Kind.ACCEPT, reply.told(), () -> turnedByRenaming(question, reply));
        return outcome instanceof Outcome.Falsified failure ? symptoms.refined(failure, question, reply) : outcome;
    }

    /** The request with no name used twice, if the checker gives that the other verdict. */
    private Optional<String> turnedByRenaming(Question question, Reply reply) {
        return questions.withDistinctNames(question).map(Question::request).filter(renamed -> {
            Reply other = checker.ask(renamed);
            return other.isVerdict() && other.kind() != reply.kind();
        });
    }

    /**
     * An answer in a stream may be meant for another request, or depend on those before it. So a failure that
     * may be shown to the user must repeat in a new process.
     */
    private Outcome confirm(Question question, Answer truth, Reply reply) {
        Reply alone = checker.askAlone(question.request());
        if (!alone.what().equals(reply.what())) {
            checker.restart();
            if (alone.isAnswer() && !checker.patience().wasCutShort(reply)) {
                return Symptoms.uneven(question, reply, alone);
            }
        }
        Outcome outcome = compare(question, truth, alone);
        if (outcome instanceof Outcome.Falsified failure) {
            confirmations.add(question, failure);
        }
        return outcome;
    }

    /** What the checker was sent, with plain names unless the names are what it failed on. */
    @Override
    public Case presented(Case shrunk) {
        // This ends each round of shrinking.
        Batch batch = batches.get();
        batch.renewRation();
        Question question = questions.of(shrunk).orElse(null);
        if (question == null) {
            return shrunk;
        }
        if (batch.presumedHangs().stream().anyMatch(each -> each.request().equals(question.request()))) {
            List<Question> candidates = new ArrayList<>(
                    questions.withDistinctNames(question).stream().toList());
            candidates.add(question);
            batch.presumedHangs().stream().sorted(bySize).forEach(candidates::add);
            return Case.of(hangs.firstCertain(candidates).judgment());
        }
        boolean needsItsNames = confirmations
                .of(question.request())
                .filter(Comparison::dependsOnNames)
                .isPresent();
        return Case.of(needsItsNames ? question.judgment() : NameReuse.distinct(question.judgment()));
    }
}
