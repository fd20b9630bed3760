package dev.lemmacheck.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final String HEADING = "peer\tfault\tfound\tcases\tseconds\tshrunk_size\trate\taccepted\tmean_size";
    private static final String RAREST = "subst-skips-bounds";
    private static final Harness PEER = Harness.read(
            "QuickCheck",
            List.of(
                    HEADING,
                    "q\ttop-mono\t3/3\t100\t0.001\t7.0\t\t\t",
                    "q\t" + RAREST + "\t2/3\t10000\t1.0\t15.0\t\t\t",
                    "q\tnone\t\t\t\t\t1000\t0.391\t27.4"));

    private static Results results(double factor, Optional<Harness> peer) {
        List<Finds> faults = List.of(
                new Finds("top-mono", factor > 1 ? 2 : 3, 3, 30 * factor, 0.001, 6 * factor),
                new Finds(RAREST, 3, 3, 3000 * factor, 0.09 * factor, 15));
        return new Results(
                new Harness("lemmacheck", faults, new Rate(1100 / factor, 1000, 0.5, 27)),
                peer,
                Optional.empty(),
                new Harness("own", faults, new Rate(550 / factor, 500, 0.5, 27)),
                new Rate(500, 950 / factor, 0.5, 27),
                List.of(new Finds("slow", 1, 1, 5, 55 * factor, 5)),
                220 * factor,
                0.45 * factor);
    }

    private static List<Goal.Status> statuses(Results results) {
        return Goals.of(results).stream().map(Goal::status).toList();
    }

    @Test
    void everyTargetCanBeMetAndMissed() {
        assertThat(statuses(results(1, Optional.of(PEER)))).hasSize(10).containsOnly(Goal.Status.MET);
        assertThat(statuses(results(1.2, Optional.of(PEER)))).containsOnly(Goal.Status.MISSED);
    }

    @Test
    void aFigureThatIsMissingMeetsNoTarget() {
        assertThat(statuses(results(Double.NaN, Optional.of(PEER))).subList(1, 10))
                .containsOnly(Goal.Status.MISSED);
    }

    @Test
    void anAbsentPeerIsNamedAndSkipped() {
        assertThat(Goals.of(results(1, Optional.empty())))
                .filteredOn(goal -> goal.status() == Goal.Status.SKIPPED)
                .hasSize(5)
                .allMatch(goal -> goal.figure().equals("QuickCheck is absent"));
    }

    @Test
    void printsRatiosAndPartialFinds() {
        assertThat(Markdown.of(results(1, Optional.of(PEER))))
                .contains("0.30x: 300 against 1000", "| 10,000 / 1,000.0 / 15 (in 2 of 3) |");
    }

    @Test
    void refusesResultsThatWereCutShort() {
        assertThatThrownBy(() -> Harness.read("Redex", List.of(HEADING, "r\ttop-mono\t0/1\t\t\t\t\t\t")))
                .hasMessage("Redex's results end before the row 'none'");
    }

    @Test
    void takesMediansAsThePeersDo() {
        assertThat(Averages.median(DoubleStream.of(9, 1, 2))).isEqualTo(2);
        assertThat(Averages.median(DoubleStream.of(9, 1, 2, 4))).isEqualTo(3);
    }
}
