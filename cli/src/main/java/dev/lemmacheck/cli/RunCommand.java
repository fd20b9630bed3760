package dev.lemmacheck.cli;

import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Try the lemmas on generated cases, and write a report.")
final class RunCommand extends Subcommand {
    @Mixin
    RunOptions options = new RunOptions();

    @Override
    boolean execute() {
        return new Runs(this, options).run("run", UnaryOperator.identity(), null);
    }
}
