package dev.lemmacheck.external;

import dev.lemmacheck.algorithmic.Incomplete;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.agreement.Comparison;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Names the causes that a checker's failures are grouped by. Shrinking keeps the cause, so it holds nothing of the
 * case. Yet two faults should seldom share one, or the second stays hidden until the first is mended.
 */
record Symptoms(Calculus calculus) {
    static final String CRASH = "crash: the checker ";
    static final String HANG = "hang: the checker ";
    static final String SILENCE = HANG + Reply.hang(Duration.ZERO).what();

    /** What follows the first letter of a word that is not notation. */
    private static final String REST_OF_WORD =
            "[a-z']{1,20}(?![\\w']|\\.\\w)(?<!forall|let|Int|Bool|Top|Bot|Unit|True|False)";

    /** Up to four words in a row, as in "cannot unify", "Error: Occurs check" and "not a function". */
    private static final Pattern REASON = Pattern.compile("(?<![\\w./'^-])[A-Za-z]" + REST_OF_WORD
            + "(?:(?:(?:(?<=not|is) a)? [a-z]|: [A-Za-z])" + REST_OF_WORD + "){0,3}");

    static Outcome.Falsified unanswered(Question question, Reply reply) {
        return failure(classOf(reply) + reply.what(), question, reply.told() + ".");
    }

    static Outcome.Falsified uneven(Question question, Reply inStream, Reply alone) {
        return failure(
                classOf(inStream) + "answers unevenly",
                question,
                inStream.told() + ". Asked again, alone in a new process, it " + alone.told()
                        + ". It may keep state between cases, or write more or fewer lines than it reads."
                        + (inStream.isHang() ? " If the machine was only busy, raise --timeout." : ""));
    }

    private static String classOf(Reply reply) {
        return reply.isHang() ? HANG : CRASH;
    }

    private static Outcome.Falsified failure(String cause, Question question, String what) {
        return new Comparison(question.judgment(), question.request()).failure(cause, what);
    }

    /** Adds to a wrong verdict's cause the reason of whichever side rejects: the checker, or the algorithm. */
    Outcome.Falsified refined(Outcome.Falsified failure, Question question, Reply reply) {
        if (Comparison.dependsOnNames(failure)) {
            return failure;
        }
        Optional<String> reason = reply.kind() == Reply.Kind.REJECT
                ? firstWords(reply.said()).map(words -> ", saying \"" + words + "\"")
                : runOn(question)
                        .flatMap(Run::stuck)
                        .filter(state -> !state.isEmpty())
                        .map(state -> ", where " + obstacle(state.last()));
        return new Outcome.Falsified(
                failure.cause() + reason.orElse(""), failure.detail(), failure.related(), failure.step());
    }

    /** The start of a message, without the verdict or the place before it, or the types after it. */
    static Optional<String> firstWords(String message) {
        return REASON.matcher(message.replaceFirst("^reject\\w*", ""))
                .results()
                .findFirst()
                .map(MatchResult::group);
    }

    private static String obstacle(Entry stuck) {
        if (!(stuck instanceof Judgment.Subtype subtype)) {
            return "a term does not fit its type";
        }
        return subtype.left() instanceof Type.Ex || subtype.right() instanceof Type.Ex
                ? "an existential variable has no solution"
                : "two types do not match";
    }

    /** Whether the checker gives one verdict, and an algorithm that is meant to be complete the other. */
    boolean contradictsAlgorithm(Question question, Reply reply) {
        if (!reply.isVerdict() || calculus.algorithm().orElse(null) instanceof Incomplete) {
            return false;
        }
        Verdict opposite = reply.kind() == Reply.Kind.ACCEPT ? Verdict.REJECT : Verdict.ACCEPT;
        return runOn(question).filter(run -> run.verdict() == opposite).isPresent();
    }

    private Optional<Run> runOn(Question question) {
        return calculus.algorithm().map(algorithm -> algorithm.run(question.judgment()));
    }
}
