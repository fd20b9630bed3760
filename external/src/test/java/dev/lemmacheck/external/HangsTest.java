package dev.lemmacheck.external;

import static dev.lemmacheck.external.Checkers.gist;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Case;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HangsTest {
    private static final Case LARGE = read("|- forall a. a -> a <: 1 -> 1");
    private static final Case SMALL = read("|- forall a. a <: 1");
    private static final Case SLOW = read("|- 1 <: 1");

    private final List<String> waitedOut = new ArrayList<>();

    private static Case read(String judgment) {
        return Checkers.read(Checkers.DK, judgment);
    }

    /** It hangs on a quantifier, and needs more than a short while for anything else. */
    private Reply reply(String request, Duration limit) {
        if (!limit.equals(Checkers.PATIENT)) {
            return Reply.hang(limit);
        }
        if (!request.contains("forall")) {
            return Scripted.ACCEPT;
        }
        waitedOut.add(request);
        return Reply.hang(limit);
    }

    /** What is stored when shrinking goes from a large hang through these cases. */
    private Case storedAfter(Case... steps) {
        try (Checker checker = Scripted.checker(this::reply)) {
            Property property = Checkers.agreement(checker);
            assertThat(gist(Checkers.inOneBatch(property, List.of(LARGE)).get(0)))
                    .isEqualTo("hang: the checker gives no answer in time");
            waitedOut.clear();
            for (Case step : steps) {
                assertThat(gist(Checkers.test(property, step))).startsWith("hang");
            }
            return property.check().presented(steps[steps.length - 1]);
        }
    }

    @Test
    void shrinkingWaitsOutTheTimeoutOnlyForItsResult() {
        assertThat(storedAfter(read("|- forall a. a <: 1 -> 1"), SMALL)).isEqualTo(SMALL);
        assertThat(waitedOut).containsExactly("|- forall a. a <: 1");
    }

    @Test
    void aCaseThatIsOnlySlowIsNeverStored() {
        assertThat(storedAfter(SMALL, SLOW)).isEqualTo(SMALL);
        assertThat(storedAfter(SLOW)).isEqualTo(LARGE);
    }

    @Test
    void aReplayPresumesNothing() {
        try (Checker checker = Scripted.checker(this::reply)) {
            Property property = Checkers.agreement(checker);
            assertThat(gist(Checkers.test(property, SMALL))).startsWith("hang");
            assertThat(Checkers.test(property, read("|- 1 -> 1 <: 1 -> 1"))).isEqualTo(Outcome.HELD);
        }
    }
}
