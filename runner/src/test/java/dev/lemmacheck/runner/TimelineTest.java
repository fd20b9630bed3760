package dev.lemmacheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.corpus.RunRecord;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Test
    void aLongRunHasFewMomentsEvenlySpread() {
        Timeline timeline = new Timeline(List.of());
        for (int second = 0; second < 8 * 3_600; second++) {
            if (timeline.due(second)) {
                timeline.add(second, 0, Standings.START);
            }
        }
        assertThat(timeline.moments())
                .extracting(RunRecord.Moment::seconds)
                .isEqualTo(IntStream.range(0, 225).mapToObj(at -> at * 128.0).toList());
    }
}
