package dev.lemmacheck.external;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.external.Questions.Question;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.agreement.Closing;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.NameReuse;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionsTest {
    private static final Wording CLOSED = new Wording(false, Optional.empty(), true, false);

    private static String request(String name, Wording wording, String judgment) {
        Calculus calculus = Checkers.calculus(name);
        return new Questions(calculus, wording)
                .of(Checkers.read(calculus, judgment))
                .map(Question::request)
                .orElse("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            dk      ; \\x. x                    ; |- \\x. x =>
            dk      ; a |- a <: 1               ; |- (\\x. x : forall a. a -> 1) =>
            dk      ; a, x : a |- (x : a) <= a  ; |- (\\x. \\f. f x : forall a. a -> (a -> a) -> a) =>
            dk      ; x : 1 |- x x =>           ; |- (\\x. (\\z. ()) (x x) : 1 -> 1) =>
            dk      ; x : (forall a. a) -> 1 |- x => ; |- (\\x. x : ((forall a. a) -> 1) -> (forall a. a) -> 1) =>
            bounded ; a <: 1 |- a <: 1          ; |- /\\(a <: 1). \\x. x : a -> 1 =>
            """)
    void closesAJudgment(String calculus, String open, String closed) {
        assertThat(request(calculus, CLOSED, open)).isEqualTo(closed);
    }

    @ParameterizedTest
    @CsvSource({"bounded", "elementary", "dk"})
    void nearlyEveryCaseHasAClosedTermWithItsVerdict(String name) {
        Calculus calculus = Checkers.calculus(name);
        Questions questions = new Questions(calculus, CLOSED);
        Algorithm algorithm = calculus.algorithm().orElseThrow();
        int alike = 0;
        for (Case open : Checkers.draw(questions.cases(), 0, 400)) {
            Optional<Worklist> closed = questions.of(open).map(Question::judgment);
            closed.ifPresent(term -> assertThat(Closing.isClosed(term)).isTrue());
            alike += closed.filter(term -> algorithm.run(term).verdict()
                                    == algorithm.run(open.first()).verdict())
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(alike).isGreaterThan(390);
    }

    @Test
    void aDialectPrintsByItsTemplates() {
        assertThat(request("dk", Checkers.dialect("haskell"), "\\x. () <= forall a. a -> 1"))
                .isEqualTo("((\\x -> 0) :: (forall a. (a -> Int)))");
        assertThat(request("bounded", Checkers.dialect("sexp"), "a, b <: a, x : b |- x <= Top"))
                .isEqualTo("(check ((type a Top) (type b a) (term x b)) x Top)");
        assertThat(request("bounded", Checkers.dialect("haskell"), "() <= Top")).isEqualTo("none");
    }

    @Test
    void aFormThatTheDialectLacksIsNotGenerated() {
        Questions questions = new Questions(Checkers.calculus("elementary"), Checkers.dialect("haskell"));
        assertThat(Checkers.draw(questions.cases(), 0, 100))
                .map(subject -> Printer.ascii(subject).get(0))
                .noneMatch(text -> text.matches(".*(Top|Bot|@|/\\\\).*"))
                .anyMatch(text -> text.contains("forall"));
    }

    @Test
    void theJsonProtocolSendsTheTree() {
        assertThat(request("dk", new Wording(true, Optional.empty(), false, false), "a |- \\x. x <= a"))
                .isEqualTo("""
                        {"form":"check","context":[{"form":"declare-type","name":"a"}],\
                        "term":{"form":"lambda","name":"x","body":{"form":"variable","name":"x"}},\
                        "type":{"form":"type-variable","name":"a"}}""");
    }

    @Test
    void namesAreReusedUnlessTheyAreToBeDistinct() {
        Wording distinct = new Wording(false, Optional.empty(), false, true);
        assertThat(Checkers.draw(new Questions(Checkers.DK, Wording.CANONICAL).cases(), 0, 200))
                .filteredOn(subject -> NameReuse.reuses(subject.first()))
                .hasSizeGreaterThan(40)
                .allMatch(subject -> Alpha.equal(
                        subject.first(),
                        Checkers.read(Checkers.DK, Printer.ascii(subject).get(0))
                                .first()));
        assertThat(Checkers.draw(new Questions(Checkers.DK, distinct).cases(), 0, 200))
                .noneMatch(subject -> NameReuse.reuses(subject.first()));
        assertThat(request("dk", distinct, "(\\x. \\x. x) (\\x. x)")).isEqualTo("|- (\\x. \\y. y) (\\z. z) =>");
    }
}
