package dev.lemmacheck.api;

import dev.lemmacheck.corpus.Counterexample;
import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.runner.LockedFolder;
import dev.lemmacheck.runner.Plan;
import dev.lemmacheck.runner.Progress;
import dev.lemmacheck.runner.Runner;
import dev.lemmacheck.runner.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One property, tried as {@code run --fail-fast} tries it.
 *
 * @param counterexamples shrunk, one for each cause
 */
record Attempt(PropertyResult result, List<Counterexample> counterexamples) {
    static Attempt of(Calculus calculus, Property property, long seed, long cases) throws IOException {
        Settings settings = new Settings(
                "run", seed, List.of(calculus.name()), List.of(property.name()), null, cases, null, null, true, null);
        Plan plan = new Plan(settings, List.of(new Target(calculus, property, null)));
        Path scratch = Files.createTempDirectory("lemmacheck");
        try (LockedFolder folder = LockedFolder.open(scratch, false)) {
            // One job, since a user's checker need not be safe between threads.
            PropertyResult result = new Runner(plan, folder, Duration.ZERO)
                    .run(1, Progress.NONE)
                    .results()
                    .get(0);
            return new Attempt(
                    result,
                    result.tally().findings().stream()
                            .map(finding -> new RunFolder(scratch).counterexample(finding.file()))
                            .toList());
        } finally {
            remove(scratch);
        }
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
