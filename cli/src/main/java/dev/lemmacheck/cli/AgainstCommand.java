package dev.lemmacheck.cli;

import dev.lemmacheck.external.Checker;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "against",
        customSynopsis = "lemmacheck against -c CALCULUS [OPTIONS] -- COMMAND...",
        description = {
            "Test another checker against the declarative system, and write a report.",
            "It takes the options of run, but needs exactly one -c and no --mutant.",
            "COMMAND reads one judgment a line, and answers each with a line that starts with accept, reject or skip."
                    + " With {} among its arguments it is run on a file for each case, and exits with 0 to accept or 1 to reject."
        })
final class AgainstCommand extends Subcommand {
    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    CheckerOptions checking = new CheckerOptions();

    @Override
    List<String> takeArguments(List<String> args) {
        return checking.takeCommand(super.takeArguments(args));
    }

    @Override
    boolean execute() {
        if (!checking.hasCommand()) {
            throw new UsageError("name the checker at the end: lemmacheck against -c CALCULUS -- COMMAND...");
        }
        if (options.search.calculi.stream().distinct().count() > 1
                || (options.search.calculi.isEmpty() && !options.resume)) {
            throw new UsageError("name the one calculus that the checker implements, with -c");
        }
        if (options.mutant != null) {
            throw new UsageError("--mutant does not go with against: the checker is compared with the right rules");
        }
        try (Checker checker = checking.open()) {
            boolean agreed = new Runs(this, options).run("against", checker::against, checking.typed());
            checker.requireVerdicts();
            return agreed;
        }
    }
}
