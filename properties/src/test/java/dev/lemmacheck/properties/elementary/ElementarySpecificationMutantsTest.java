package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.algorithmic.elementary.ElementaryAlgorithms;
import dev.lemmacheck.generators.elementary.ElementaryCases;
import dev.lemmacheck.properties.common.Disagreements;
import org.junit.jupiter.api.Test;

class ElementarySpecificationMutantsTest {
    @Test
    void theAlgorithmDisagreesWithEach() {
        Disagreements.assertKilledUnlessEquivalent(
                ElementarySpecificationMutants.all(), ElementaryAlgorithms.elementary(), ElementaryCases.profile());
    }
}
