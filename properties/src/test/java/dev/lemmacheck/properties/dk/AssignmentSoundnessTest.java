package dev.lemmacheck.properties.dk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.declarative.dk.DkSpecifications;
import dev.lemmacheck.declarative.targets.Elaboration;
import dev.lemmacheck.declarative.targets.TargetTerm;
import dev.lemmacheck.declarative.targets.dk.DkElaboration;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trials;
import dev.lemmacheck.syntax.dk.DkLanguages;
import org.junit.jupiter.api.Test;

class AssignmentSoundnessTest {
    private static final Calculus DK = Calculus.of("dk", "", DkLanguages.DK.extended(), DkCases::judgments)
            .withSpecification(DkSpecifications.dk());

    @Test
    void aWellTypedWitnessMustAlsoMeanTheSame() {
        Elaboration forgetful =
                DkElaboration.intoTypeAssignment().with("<=Unit", node -> node.coercion(v -> TargetTerm.Literal.UNIT));
        assertThat(Trials.test(DK, DkTargets.assignmentSoundness(forgetful), "x : 1 |- x <= 1"))
                .isEqualTo(new Outcome.Falsified(
                        "the elaborated term is not beta-eta-equal to the source",
                        "The source has the normal form x, and the elaborated term ()."));
    }

    @Test
    void mappingACoercionOverAListMeansTheSame() {
        Property property = DkTargets.assignmentSoundness(DkElaboration.intoTypeAssignment());
        assertThat(Trials.test(DK, property, "xs : [1 -> forall a. a] |- let ys = xs in ys <= [1 -> Int]"))
                .isEqualTo(Outcome.HELD);
    }
}
