package dev.lemmacheck.external;

import dev.lemmacheck.corpus.Json;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.agreement.Closing;
import dev.lemmacheck.properties.agreement.RespeltCases;
import dev.lemmacheck.runner.Abort;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.NameReuse;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;

/** Puts the cases of one calculus into the words of one checker. */
@API(status = API.Status.INTERNAL)
public final class Questions {
    /**
     * One case as a checker gets it.
     *
     * @param judgment exactly what the request says, which is what the truth is asked of
     */
    public record Question(Worklist judgment, String request) {}

    private final Calculus calculus;
    private final Wording wording;

    public Questions(Calculus calculus, Wording wording) {
        this.calculus = calculus;
        this.wording = wording;
    }

    /** The calculus's plain judgments, less those with a form that the dialect lacks. */
    public Cases cases() {
        return new RespeltCases(new AskableCases(calculus.judgments().get(), this), wording.distinctNames());
    }

    Transport.Probes probes() {
        Term unit = Term.Literal.UNIT;
        String easy = probe(unit)
                .or(() -> request(new Judgment.Subtype(Type.Base.UNIT, Type.Base.UNIT)))
                .orElseThrow(() -> new Abort("the dialect can say neither the term () nor 1 <: 1"));
        return new Transport.Probes(easy, probe(new Term.App(unit, unit)).orElse(easy));
    }

    private Optional<String> probe(Term term) {
        return request(new Judgment.Infer(term, Continuation.End.DONE))
                .or(() -> request(new Judgment.Check(term, Type.Base.UNIT)));
    }

    private Optional<String> request(Judgment judgment) {
        return of(Case.of(Worklist.EMPTY.push(judgment))).map(Question::request);
    }

    /** A quick test, with no search, that the dialect has the forms of a case. */
    boolean suits(Case subject) {
        return isPlain(subject)
                && wording.dialect()
                        .map(dialect -> wording.closed()
                                ? dialect.hasPhrasesOf(Node.of(subject.first()))
                                : dialect.canSay(Node.of(subject.first())))
                        .orElse(true);
    }

    private static boolean isPlain(Case subject) {
        return subject.judgments().size() == 1 && Node.fits(subject.first());
    }

    /** Empty if the checker cannot be asked it. */
    public Optional<Question> of(Case subject) {
        if (!suits(subject)) {
            return Optional.empty();
        }
        Worklist judgment = subject.first();
        return (wording.closed()
                        ? Closing.of(calculus, judgment, this::canSay)
                        : Optional.of(judgment).filter(this::canSay))
                .map(said -> word(wording.distinctNames() ? NameReuse.distinct(said) : said));
    }

    /** The same question with no name used twice, if it has such a name. */
    Optional<Question> withDistinctNames(Question question) {
        return wording.distinctNames() || !NameReuse.reuses(question.judgment())
                ? Optional.empty()
                : Optional.of(word(NameReuse.distinct(question.judgment())));
    }

    private boolean canSay(Worklist judgment) {
        return wording.dialect()
                .map(dialect -> dialect.canSay(Node.of(judgment)))
                .orElse(true);
    }

    private Question word(Worklist judgment) {
        Question canonical = new Question(judgment, Printer.ascii().print(judgment));
        if (wording.json()) {
            return new Question(judgment, treeOf(canonical));
        }
        return wording.dialect()
                .map(dialect -> new Question(judgment, dialect.say(nodeOf(judgment))))
                .orElse(canonical);
    }

    /** The judgment's syntax tree, as one line of JSON. */
    public String treeOf(Question question) {
        return Json.line(nodeOf(question.judgment()).json());
    }

    /** Reading it back spells each name as the printer did, which is so that none is captured. */
    private Node nodeOf(Worklist judgment) {
        return Node.of(
                new JudgmentReader(calculus.language()).read(Printer.ascii().print(judgment)));
    }
}
