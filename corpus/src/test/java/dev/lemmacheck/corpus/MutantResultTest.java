package dev.lemmacheck.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MutantResultTest {
    private static MutantResult result(int trials, long... casesToKill) {
        List<MutantResult.Kill> kills = LongStream.of(casesToKill)
                .mapToObj(cases -> new MutantResult.Kill("soundness", cases, 0, 1, List.of()))
                .toList();
        return new MutantResult("toy", "wrong", "", null, trials, kills, null);
    }

    @Test
    void noKillInNoTrialIsNeitherASurvivalNorAKill() {
        assertThat(Stream.of(result(0), result(2), result(2, 5), result(2, 5, 6))
                        .map(each -> each.status() + " " + each.alwaysKilled()))
                .containsExactly("UNTRIED false", "SURVIVED false", "KILLED false", "KILLED true");
    }

    @Test
    void aMedianIsOverTheKills() {
        assertThat(result(9, 40, 1, 10, 20).median(MutantResult.Kill::cases)).isEqualTo(15);
        assertThat(result(9).median(MutantResult.Kill::cases)).isNaN();
    }
}
