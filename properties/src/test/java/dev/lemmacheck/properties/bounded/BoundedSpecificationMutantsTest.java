package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.generators.bounded.BoundedCases;
import dev.lemmacheck.properties.common.Disagreements;
import org.junit.jupiter.api.Test;

class BoundedSpecificationMutantsTest {
    @Test
    void theAlgorithmDisagreesWithEach() {
        Disagreements.assertKilledUnlessEquivalent(
                BoundedSpecificationMutants.all(), BoundedAlgorithms.bounded(), BoundedCases.profile());
    }
}
