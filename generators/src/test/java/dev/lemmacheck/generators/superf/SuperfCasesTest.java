package dev.lemmacheck.generators.superf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.superf.SuperfSystem;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Samples;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.superf.SuperfLanguages;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuperfCasesTest {
    @Test
    void casesAndTheirEditsAreWellFormed() {
        List<Cases> sources = List.of(
                SuperfCases.judgments(),
                SuperfCases.damasMilner(),
                TransformationCases.lets(any -> true),
                TransformationCases.pairApplications(),
                TransformationCases.conditionalArguments());
        for (Cases cases : sources) {
            for (int index = 0; index < 150; index++) {
                Case drawn = cases.draw(Samples.dice(index), 1 + index % 40).subject();
                Samples.assertWellFormed(drawn, SuperfLanguages.SUPERF);
                cases.edit(drawn, Samples.dice(index))
                        .ifPresent(edited -> Samples.assertWellFormed(edited, SuperfLanguages.SUPERF));
            }
        }
    }

    /** An algorithm that does not distribute gives no witness for these, so the search alone must come upon them. */
    @Test
    void someCasesAreDerivableOnlyByDistributivity() {
        Specification system = SuperfSystem.standard();
        long distributing = Samples.draw(SuperfCases.judgments(), 300, 16).stream()
                .filter(subject -> system.judge(subject.first()) instanceof Answer.Derivable derivable
                        && derivable.derivations().stream().anyMatch(SuperfCasesTest::distributes))
                .count();
        assertThat(distributing).isGreaterThanOrEqualTo(3);
    }

    private static boolean distributes(Derivation derivation) {
        return derivation.rule().equals("S-Forall-Distr")
                || derivation.premises().stream().anyMatch(SuperfCasesTest::distributes);
    }
}
