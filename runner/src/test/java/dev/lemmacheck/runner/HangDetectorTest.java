package dev.lemmacheck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HangDetectorTest {
    private final HangDetector detector = new HangDetector(5);

    @Test
    void processorTimeCountsFromTheLastProgress() {
        detector.progressed(100, 100);
        assertThat(detector.stalledTooLong(104.9, 104.9)).isFalse();
        assertThat(detector.stalledTooLong(105.1, 105.1)).isTrue();
    }

    @Test
    void waitingCountsSixtyTimesLess() {
        detector.progressed(0, 0);
        assertThat(IntStream.rangeClosed(1, 400)
                        .filter(second -> detector.stalledTooLong(0, second))
                        .findFirst())
                .hasValue(301);
    }

    @Test
    void aProcessThatWasSuspendedDidNotHang() {
        detector.progressed(0, 0);
        assertThat(detector.stalledTooLong(0, 3_600)).isFalse();
    }
}
