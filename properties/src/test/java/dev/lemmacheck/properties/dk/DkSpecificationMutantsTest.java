package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.DkAlgorithms;
import dev.lemmacheck.generators.dk.DkCases;
import dev.lemmacheck.properties.common.Disagreements;
import org.junit.jupiter.api.Test;

class DkSpecificationMutantsTest {
    @Test
    void theAlgorithmDisagreesWithEach() {
        Disagreements.assertKilledUnlessEquivalent(DkSpecificationMutants.all(), DkAlgorithms.dk(), DkCases.profile());
    }
}
