package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Catalog;
import dev.lemmacheck.reports.Report;
import dev.lemmacheck.runner.LockedFolder;
import dev.lemmacheck.runner.Plan;
import dev.lemmacheck.runner.Progress;
import dev.lemmacheck.runner.Runner;
import dev.lemmacheck.runner.Tabulator;
import dev.lemmacheck.runner.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes a run from its options to its report. */
final class Runs {
    /** Has a runner's units done, here or elsewhere. */
    interface Labour {
        RunRecord perform(Runner runner, Plan plan, Progress progress);
    }

    private final Subcommand command;
    private final Labour labour;
    private final RunOptions options;
    private final long startedNanos = System.nanoTime();

    Runs(Subcommand command, RunOptions options) {
        this(command, options, (runner, plan, progress) -> runner.run(options.search.jobs(), progress));
    }

    Runs(Subcommand command, RunOptions options, Labour labour) {
        this.command = command;
        this.labour = labour;
        this.options = options;
    }

    /** The folder that {@code --out} names, or one named for the time. */
    static Path folder(@Nullable Path out) {
        if (out != null) {
            return out;
        }
        String now = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        Path path = Path.of("lemmacheck-runs", now);
        for (int attempt = 2; Files.exists(path); attempt++) {
            path = path.resolveSibling(now + "-" + attempt);
        }
        return path;
    }

    /**
     * Whether all was as expected.
     *
     * @param prepare gives the calculus to test for each that was chosen
     */
    boolean run(String name, UnaryOperator<Calculus> prepare, @Nullable String checker) {
        options.validate();
        Path path = folder(options.search.out);
        // A new run is planned first, so that a misspelt name leaves no folder behind.
        Plan fresh = options.resume ? null : plan(name, prepare, checker);
        try (LockedFolder folder = LockedFolder.open(path, options.resume)) {
            folder.earlierSettings().ifPresent(options::inherit);
            return run(fresh != null ? fresh : plan(name, prepare, checker), folder);
        }
    }

    Plan plan(String name, UnaryOperator<Calculus> prepare, @Nullable String checker) {
        List<Calculus> calculi =
                Selection.calculi(command, options.search).stream().map(prepare).toList();
        List<Target> targets = Selection.targets(calculi, options.search, options.mutant);
        return new Plan(options.settings(name, targets, checker).withPlugins(command.pluginPaths()), targets);
    }

    private boolean run(Plan plan, LockedFolder folder) {
        Runner runner = new Runner(plan, folder, Duration.ofNanos(System.nanoTime() - startedNanos));
        return Signals.finishing(runner::interrupt, () -> {
            command.out().line("seed " + plan.settings().seed());
            if (options.resume && folder.earlierSettings().isEmpty()) {
                command.err()
                        .line(Arguments.show(folder.path())
                                + " holds no checkpoint, so the run starts from the beginning.");
            }
            if (!plan.leftOut().isEmpty()) {
                command.err()
                        .line(plan.leftOut().size()
                                + " properties build their premises and cannot list their cases; they are left out.");
            }
            RunRecord record;
            try (ProgressDisplay progress = new ProgressDisplay(command.err())) {
                record = labour.perform(runner, plan, progress);
            }
            storeTables(plan.settings(), folder.path());
            Path page = Report.write(record, folder.path(), folder.path());
            return new RunSummary(command, record, folder.path()).print(page);
        });
    }

    /** The published examples under the run's calculi. Only a run's cases have a watchdog, so plugins are left out. */
    private static void storeTables(Settings settings, Path folder) {
        List<Calculus> calculi = Catalog.builtIn().calculi().stream()
                .filter(calculus -> settings.calculi().contains(calculus.name()))
                .toList();
        if (settings.checker() == null && settings.mutant() == null && !calculi.isEmpty()) {
            Tabulator.tabulate(calculi).writeTo(folder);
        }
    }
}
