package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.runner.Farm;
import dev.lemmacheck.runner.Outpost;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code run} command with its units on other machines: all that a cluster's own module needs of this one. */
public final class FarmedRun {
    /** Starts a farm, once the options have been found good. */
    public interface Opener {
        Farm open(Settings settings, List<Path> plugins);
    }

    private FarmedRun() {}

    /** Takes the arguments of {@code lemmacheck}, which must start with {@code run}, and gives the exit status. */
    public static int run(String[] args, Opener opener) {
        Terminal terminal = Terminal.ofProcess();
        List<String> words = Arguments.decoded(args);
        return Main.guarded(terminal, () -> {
            if (words.isEmpty() || !words.get(0).equals("run")) {
                throw new UsageError("the first argument must be run, the one command that a cluster can do");
            }
            return Main.execute(new OnFarm(opener), terminal, words.subList(1, words.size()));
        });
    }

    /** The same run's plan, made again on another machine. */
    public static Outpost outpost(Settings settings, List<Path> plugins) {
        RunCommand command = new RunCommand();
        command.plugins = plugins;
        command.options.inherit(settings);
        return new Outpost(new Runs(command, command.options).plan("run", UnaryOperator.identity(), null));
    }

    @Command(name = "run", description = "Try the lemmas on generated cases, on a cluster, and write a report.")
    private static final class OnFarm extends Subcommand {
        private final Opener opener;

        @Mixin
        RunOptions options = new RunOptions();

        @Spec
        @Nullable
        CommandSpec spec;

        OnFarm(Opener opener) {
            this.opener = opener;
        }

        @Override
        boolean execute() {
            if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--jobs")) {
                throw new UsageError("--jobs does not apply on a cluster: the run uses all the cores that it is given");
            }
            Runs.Labour labour = (runner, plan, progress) -> {
                try (Farm farm = opener.open(plan.settings(), plugins)) {
                    return runner.run(farm, progress);
                }
            };
            return new Runs(this, options, labour).run("run", UnaryOperator.identity(), null);
        }
    }
}
