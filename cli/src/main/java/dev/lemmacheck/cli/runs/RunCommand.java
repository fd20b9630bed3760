package dev.lemmacheck.cli.runs;

import dev.lemmacheck.cli.command.Subcommand;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.runner.Plan;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        customSynopsis = "lemmacheck run [-c CALCULUS]... [-p PROPERTY]... [OPTIONS]",
        description = "Try the lemmas on generated cases, and write a report.")
@API(status = API.Status.INTERNAL)
public class RunCommand extends Subcommand {
    @Mixin
    SelectionOptions selecting = new SelectionOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Option(
            names = "--mutant",
            paramLabel = "NAME",
            order = 99,
            description = "Test the calculus with this fault seeded in it.")
    @Nullable
    String mutant;

    /** The plan of a run that was started elsewhere. */
    public static Plan planOf(Settings settings, List<Path> plugins) {
        RunCommand command = new RunCommand();
        command.plugins = plugins;
        command.options.inherit(settings);
        return new Runs(command, command.options, RunKind.PLAIN).plan(Selection.of(settings));
    }

    RunKind kind() {
        return RunKind.PLAIN;
    }

    @Override
    protected final boolean execute() {
        return new Runs(this, options, kind()).run(selecting.selection(mutant));
    }
}
