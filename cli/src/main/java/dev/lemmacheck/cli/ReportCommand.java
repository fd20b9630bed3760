package dev.lemmacheck.cli;

import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.reports.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a run's report again, from its stored results.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder of a run.")
    Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write the report. Default: the run's folder.")
    @Nullable
    Path target;

    @Override
    boolean execute() {
        RunRecord record = new RunFolder(folder).results();
        Path into = target != null ? target : folder;
        if (Files.exists(into.resolve(RunFolder.RESULTS))
                && !new RunFolder(into).results().equals(record)) {
            throw new UsageError(Arguments.show(into) + " holds another run, whose report would be overwritten");
        }
        Path page = Report.write(record, folder, into);
        return record.mutants().isEmpty()
                ? new RunSummary(this, record, into).print(page)
                : new MutantSummary(out(), record).print(page);
    }
}
