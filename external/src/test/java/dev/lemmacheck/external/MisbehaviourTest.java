package dev.lemmacheck.external;

import static dev.lemmacheck.external.Checkers.agreement;
import static dev.lemmacheck.external.Checkers.impatient;
import static dev.lemmacheck.external.Checkers.misbehaving;
import static dev.lemmacheck.external.Checkers.outcomes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.runner.Abort;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisbehaviourTest {
    private static final String TRIGGER = "forall a. a <: 1";

    @AfterEach
    void noChildIsLeft() {
        assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            throws    ; crash: the checker exits with status 1 (KeyError)
            is-killed ; crash: the checker is killed by signal 9
            floods    ; crash: the checker floods its output
            babbles   ; crash: the checker answers neither accept, reject nor skip
            """)
    void theCaseAtFaultIsBlamedAndTheOthersAreAnswered(String how, String cause) {
        assertThat(outcomes(misbehaving(how), "1 <: 1", TRIGGER, "() ()", "\\x. x"))
                .map(Checkers::gist)
                .containsExactly("held", cause, "held", "held");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exits     ; crash: the checker exits with status 3
            is-killed ; crash: the checker is killed by signal 9
            floods    ; crash: the checker floods its output
            """)
    void aCheckerOfFilesFailsInTheSameWays(String how, String cause) {
        assertThat(outcomes(misbehaving(how, "{}"), TRIGGER))
                .map(Checkers::gist)
                .containsExactly(cause);
    }

    @Test
    void aHangIsReportedAndTheCheckerRestarted() {
        assertThat(outcomes(impatient(misbehaving("hangs")), TRIGGER, "1 <: 1"))
                .map(Checkers::gist)
                .containsExactly("hang: the checker gives no answer in time", "held");
        assertThat(outcomes(impatient(misbehaving("hangs", "{}")), TRIGGER))
                .map(Checkers::gist)
                .containsExactly("hang: the checker gives no answer in time");
    }

    @ParameterizedTest
    @CsvSource({"tires", "wears-out"})
    void aFailureThatNeedsEarlierCasesIsUnevenAndNoDisagreement(String how) {
        String[] judgments = IntStream.range(0, 8)
                .mapToObj(each -> "v" + each + " |- 1 <: 1")
                .toArray(String[]::new);
        assertThat(outcomes(misbehaving(how), judgments))
                .map(Checkers::gist)
                .containsExactly(
                        "held", "held", "held", "held", "held", "crash: the checker answers unevenly", "held", "held");
    }

    @Test
    void anAnswerTooManyIsNeverTakenForAnothers() {
        assertThat(outcomes(misbehaving("repeats"), TRIGGER, "() ()", "1 <: 1", "1 <: 1 -> 1"))
                .map(Checkers::gist)
                .anyMatch(gist -> gist.startsWith("crash"))
                .allMatch(gist -> gist.startsWith("crash") || gist.equals("held"));
    }

    @Test
    void muchOnStandardErrorDoesNoHarm() {
        assertThat(outcomes(misbehaving("chatters"), "1 <: 1", "() ()")).containsOnly(Outcome.HELD);
    }

    @Test
    void whatADeadCheckerStartedIsKilledToo() {
        assumeFalse(Sessions.PREFIX.isEmpty(), "orphans cannot be found on this system");
        Outcome.Falsified death =
                (Outcome.Falsified) outcomes(misbehaving("orphans"), TRIGGER).get(0);
        long orphan = Long.parseLong(death.detail().replaceAll("(?s).*left (\\d+) behind.*", "$1"));
        // A process that is dead but not yet reaped has no command.
        assertThat(ProcessHandle.of(orphan).flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void aCheckerThatCannotStartIsAnError() {
        assertThatThrownBy(() -> outcomes(Checkers.command(List.of("./no-such-checker"))))
                .isInstanceOf(Abort.class)
                .hasMessageStartingWith("cannot start ./no-such-checker");
        assertThatThrownBy(() -> outcomes(Checkers.python("missing.py")))
                .hasMessageContainingAll("cannot start", "missing.py");
        assertThatThrownBy(() -> outcomes(Checkers.python("missing.py", "{}")))
                .hasMessageContainingAll("cannot start", "missing.py");
    }

    @Test
    void aCheckerThatHoldsItsAnswersBackIsToldToFlush() {
        assertThatThrownBy(() -> outcomes(impatient(misbehaving("buffers"))))
                .isInstanceOf(Abort.class)
                .hasMessageContaining("flush its output");
    }

    @Test
    void skippingExercisesNothing() {
        try (Checker checker = new Checker(misbehaving("skips"), Wording.CANONICAL)) {
            assertThat(Checkers.test(agreement(checker), Checkers.read(Checkers.DK, "1 <: 1")))
                    .isEqualTo(new Outcome.Vacuous("the checker skipped it"));
            assertThatThrownBy(checker::requireVerdicts).hasMessageContaining("skipped every case");
        }
    }

    @Test
    void aCheckerThatWeStoppedHasNotCrashed() {
        Property property;
        try (Checker checker = new Checker(Checkers.example(), Wording.CANONICAL)) {
            property = agreement(checker);
        }
        assertThat(Checkers.inOneBatch(property, List.of(Checkers.read(Checkers.DK, "1 <: 1"))))
                .containsExactly(new Outcome.Inconclusive("the run was stopped"));
    }
}
