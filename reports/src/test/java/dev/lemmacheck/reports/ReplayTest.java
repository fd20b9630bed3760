package dev.lemmacheck.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lemmacheck.reports.view.Replay;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private static final Replay REPLAY = new Replay("lemmacheck", Path.of("/runs"));

    @Test
    void quotesAPathOnlyWhenAShellWouldChangeIt() {
        assertThat(REPLAY.command("a-1.json", null)).isEqualTo("lemmacheck replay /runs/a-1.json");
        assertThat(REPLAY.command("$a 'b.json", null)).isEqualTo("lemmacheck replay '/runs/$a '\\''b.json'");
    }

    @Test
    void namesTheCheckerOnlyIfItIsQuoted() {
        assertThat(REPLAY.command("a", "'--accept-if=it'\\''s $' -- ./mine {}"))
                .isEqualTo("lemmacheck replay /runs/a '--accept-if=it'\\''s $' -- ./mine {}");
        for (String unquoted : List.of("-- a; b", "-- $(a)", "-- a\nb", "-- 'a", "-- a > b")) {
            assertThat(REPLAY.command("a", unquoted)).isEqualTo("lemmacheck replay /runs/a -- COMMAND");
        }
    }
}
