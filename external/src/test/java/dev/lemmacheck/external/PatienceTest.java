package dev.lemmacheck.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatienceTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(2);
    private static final Reply ANSWER = Reply.of(Reply.Kind.ACCEPT, "");

    private final Patience patience = new Patience(TIMEOUT);

    private void hang(int times, Duration limit) {
        IntStream.range(0, times).forEach(each -> patience.note(Reply.hang(limit)));
    }

    @Test
    void afterAHangTheLimitFollowsTheSlowestRecentAnswer() {
        patience.note(ANSWER.after(Duration.ofMillis(5)));
        assertThat(patience.limit()).isEqualTo(TIMEOUT);
        hang(1, TIMEOUT);
        assertThat(patience.limit()).isEqualTo(Duration.ofMillis(150));
        IntStream.range(0, 500).forEach(each -> patience.note(ANSWER));
        assertThat(patience.limit()).isLessThan(Duration.ofMillis(101));
    }

    @Test
    void onlyACheckerThatNeverAnsweredIsGivenUp() {
        hang(5, TIMEOUT);
        assertThat(patience.exhausted()).isTrue();
        patience.noteGreeting(ANSWER);
        assertThat(patience.exhausted()).isFalse();
    }
}
