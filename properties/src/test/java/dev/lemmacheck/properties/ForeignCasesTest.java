package dev.lemmacheck.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every property owes to cases and sides that it was not written for. */
class ForeignCasesTest {
    private static final int CASES_OF_EACH = 2;

    /** Shrinking and edited files can give a check any well-formed case. */
    @ParameterizedTest
    @ValueSource(strings = {"bounded", "elementary", "dk", "dk-worklist", "dk-generalise", "fph", "superf"})
    void noTrueLemmaFailsOnTheCasesOfAnother(String name) {
        Calculus calculus = Trials.calculus(name);
        List<Property> properties = calculus.properties().get();
        List<Case> cases = new ArrayList<>(List.of(Case.of(Worklist.EMPTY), Case.of(Worklist.EMPTY, Worklist.EMPTY)));

        for (Property property : properties) {
            for (int index = 0; index < CASES_OF_EACH; index++) {
                cases.add(Trials.draw(property, index));
            }
        }

        Trial trial = new Trial(calculus, Observer.NONE);
        for (Property property : properties) {
            for (Case subject : cases) {
                Outcome outcome = trial.test(property, subject);
                if (property.expected() != Expectation.REFUTED) {
                    assertThat(outcome)
                            .as(() -> property.name() + " on " + Printer.ascii(subject))
                            .isNotInstanceOf(Outcome.Falsified.class);
                }
            }
        }
    }

    /** A variant keeps its parent's lemmas, whatever algorithm it is given. */
    @ParameterizedTest
    @CsvSource({"bounded, dk", "dk, bounded", "fph, bounded", "superf, bounded"})
    void aLemmaAboutAnotherKindOfAlgorithmIsVacuous(String name, String donor) {
        Calculus variant = Trials.calculus(name)
                .withAlgorithm(Trials.calculus(donor).algorithm().orElseThrow());
        assertThat(Trials.test(variant, variant.property("determinism").orElseThrow(), "|- (\\x. x) () =>"))
                .isEqualTo(new Outcome.Vacuous("the lemma is about another kind of algorithm"));
    }
}
