package dev.lemmacheck.cli.runs;

import dev.lemmacheck.cli.command.UsageError;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.runner.Farm;
import dev.lemmacheck.runner.Plan;
import dev.lemmacheck.runner.Progress;
import dev.lemmacheck.runner.Runner;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Try the lemmas on generated cases, on a cluster, and write a report.")
@API(status = API.Status.INTERNAL)
public final class FarmedRunCommand extends RunCommand {
    private final BiFunction<Settings, List<Path>, Farm> opener;

    @Spec
    @Nullable
    CommandSpec spec;

    /** The opener gets the run's settings and its plugins. */
    public FarmedRunCommand(BiFunction<Settings, List<Path>, Farm> opener) {
        this.opener = opener;
    }

    @Override
    RunKind kind() {
        if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--jobs")) {
            throw new UsageError("--jobs does not apply on a cluster: the run uses all the cores that it is given");
        }
        return new RunKind() {
            @Override
            public RunRecord perform(Runner runner, Plan plan, int jobs, Progress progress) {
                try (Farm farm = opener.apply(plan.settings(), plugins)) {
                    return runner.run(farm, progress);
                }
            }
        };
    }
}
