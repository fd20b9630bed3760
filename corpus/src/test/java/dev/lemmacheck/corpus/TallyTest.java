package dev.lemmacheck.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Tally tally(long scale, long index) {
        return new Tally(
                6 * scale,
                3 * scale,
                2 * scale,
                scale,
                4 * scale,
                5 * scale,
                7 * scale,
                8 * scale,
                9 * scale,
                Map.of(3, scale),
                Map.of("Top", 2 * scale),
                Map.of("hung", 3 * scale),
                List.of(),
                List.of(),
                List.of(new Tally.Incident("hung", false, scale, index, List.of("case " + index))));
    }

    @Test
    void addsEachCountAndShowsTheEarlierIncident() {
        assertThat(tally(1, 9).plus(tally(10, 4)))
                .isEqualTo(tally(10, 4).plus(tally(1, 9)))
                .isEqualTo(tally(11, 4));
        assertThat(Tally.EMPTY.plus(tally(1, 9))).isEqualTo(tally(1, 9));
    }
}
