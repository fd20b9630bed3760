package dev.lemmacheck.cli.runs;

import dev.lemmacheck.cli.command.Arguments;
import dev.lemmacheck.cli.terminal.Figures;
import dev.lemmacheck.cli.terminal.Output;
import dev.lemmacheck.cli.terminal.Style;
import dev.lemmacheck.cli.terminal.Table;
import dev.lemmacheck.cli.terminal.Table.Cell;
import dev.lemmacheck.corpus.PropertyResult;
import dev.lemmacheck.corpus.PropertyResult.Expected;
import dev.lemmacheck.corpus.PropertyResult.Status;
import dev.lemmacheck.corpus.RunFolder;
import dev.lemmacheck.corpus.RunRecord;
import dev.lemmacheck.corpus.ShellWords;
import dev.lemmacheck.corpus.Tally;
import dev.lemmacheck.runner.LockedFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a run prints at its end: a row for each property, then what needs attention, then the verdict. */
final class RunSummary {
    private final Output out;
    private final RunRecord record;
    private final Path folder;
    private final boolean endedByFailFast;

    RunSummary(Output out, RunRecord record, Path folder) {
        this.out = out;
        this.record = record;
        this.folder = folder;
        this.endedByFailFast = record.settings().failFast()
                && record.results().stream().anyMatch(each -> each.broken() && each.status() == Status.FALSIFIED);
    }

    /** Tells whether all was as expected. A fault of the harness, with nothing else broken, is an internal error. */
    boolean print(Path page) {
        printTable();
        record.results().stream()
                .filter(result -> result.expected() != Expected.REFUTED || showsRefuted())
                .forEach(this::printFindings);
        record.results().forEach(this::printIncidents);
        out.line();
        printUnfiredRules();
        long broken = reached().filter(PropertyResult::broken).count();
        printVerdict(broken);
        out.line("Report: " + Arguments.show(page));
        if (broken == 0
                && record.results().stream()
                        .flatMap(result -> result.tally().incidents().stream())
                        .anyMatch(Tally.Incident::fault)) {
            throw new IllegalStateException("a check or a generator failed, on the cases shown above");
        }
        return broken == 0;
    }

    /** Known counterexamples would bury the new ones, unless they were asked for. */
    private boolean showsRefuted() {
        return !record.settings().properties().isEmpty()
                || record.settings().calculi().size() == 1;
    }

    private void printTable() {
        Table table =
                new Table().header("calculus", "property", "expected", "status", "cases", "exercised", "inconclusive");
        for (PropertyResult result : record.results()) {
            Tally tally = result.tally();
            boolean plain = result.exhaustiveUpTo() == null || result.status() != Status.PASSED;
            table.row(
                    Cell.of(result.calculus()),
                    Cell.of(result.property()),
                    Cell.of(result.expected().name().toLowerCase(Locale.ROOT)),
                    Cell.of(styleOf(result), statusOf(result)),
                    Cell.right(Figures.grouped(tally.cases())),
                    Cell.right(Figures.grouped(tally.exercised())),
                    Cell.right(Figures.grouped(tally.inconclusive())),
                    Cell.of(plain ? "" : "no counterexample up to size " + result.exhaustiveUpTo()));
        }
        table.print(out);
    }

    /** A statement that is known to be false has not passed, just because this run missed its counterexamples. */
    private String statusOf(PropertyResult result) {
        if (notReached(result)) {
            return "not reached";
        }
        return result.expected() == Expected.REFUTED && result.status() == Status.PASSED
                ? "not found"
                : result.status().name().toLowerCase(Locale.ROOT);
    }

    /** {@code --fail-fast} ended the run before this property had a case, which says nothing of its generator. */
    private boolean notReached(PropertyResult result) {
        return endedByFailFast && result.tally().cases() == 0;
    }

    /** The results that the verdict speaks of. */
    private Stream<PropertyResult> reached() {
        return record.results().stream().filter(result -> !notReached(result));
    }

    private Style styleOf(PropertyResult result) {
        if (result.broken() && !notReached(result)) {
            return Style.BAD;
        }
        return result.status() == (result.expected() == Expected.REFUTED ? Status.FALSIFIED : Status.PASSED)
                ? Style.GOOD
                : Style.DOUBTFUL;
    }

    private void printFindings(PropertyResult result) {
        for (Tally.Finding finding : result.tally().findings()) {
            out.line();
            out.text(result.broken() ? Style.BAD : Style.STRONG, result.calculus() + " " + result.property())
                    .line(": " + finding.cause() + " (" + Figures.grouped(finding.count()) + " found; size "
                            + finding.size() + ")");
            finding.judgments().forEach(judgment -> out.line("    " + out.notation(judgment)));
            String checker = record.settings().checker();
            if (checker != null) {
                out.line("  "
                        + new RunFolder(folder).counterexample(finding.file()).detail());
            }
            out.line("  lemmacheck replay" + record.settings().pluginOptions() + " "
                    + quoted(folder.resolve(finding.file())) + (checker == null ? "" : " " + checker));
        }
    }

    private static String quoted(Path path) {
        return ShellWords.path(Arguments.show(path));
    }

    private void printIncidents(PropertyResult result) {
        for (Tally.Incident incident : result.tally().incidents()) {
            out.line();
            out.text(Style.DOUBTFUL, result.calculus() + " " + result.property())
                    .line(": " + incident.what() + " on " + Figures.grouped(incident.count())
                            + " cases, first at index " + incident.firstIndex());
            incident.judgments().forEach(judgment -> out.line("    " + out.notation(judgment)));
        }
    }

    /** With a few properties chosen or reached, or another checker in the algorithm's place, silent rules are no surprise. */
    private void printUnfiredRules() {
        if (!record.settings().properties().isEmpty()
                || record.settings().checker() != null
                || record.results().stream().anyMatch(this::notReached)) {
            return;
        }
        for (String calculus : record.settings().calculi()) {
            List<PropertyResult> results = record.results().stream()
                    .filter(each -> each.calculus().equals(calculus))
                    .toList();
            List<String> unfired = results.stream()
                    .flatMap(result -> result.rules().stream())
                    .map(PropertyResult.Rule::name)
                    .distinct()
                    .filter(rule -> results.stream()
                            .noneMatch(result -> result.tally().rules().containsKey(rule)))
                    .toList();
            if (!unfired.isEmpty()) {
                out.text(Style.DOUBTFUL, "Never fired in " + calculus).line(": " + String.join(", ", unfired));
            }
        }
    }

    private void printVerdict(long broken) {
        long cases = record.results().stream()
                .mapToLong(result -> result.tally().cases())
                .sum();
        long unexercised = reached()
                .filter(each -> each.broken() && each.status() == Status.UNEXERCISED)
                .count();
        long unrefuted = reached()
                .filter(each -> each.expected() == Expected.REFUTED && each.status() != Status.FALSIFIED)
                .count();
        if (unrefuted > 0) {
            out.line("Known to be false, but this run found no counterexample: " + unrefuted + ".");
        }
        if (record.state() != RunRecord.State.FINISHED && !LockedFolder.canResume(folder)) {
            out.text(Style.DOUBTFUL, "Incomplete.").line(" Part of the run is not in these results.");
        } else if (record.state() != RunRecord.State.FINISHED) {
            String where = record.settings().checker() == null ? "" : " before the --";
            out.text(Style.DOUBTFUL, "Interrupted.")
                    .line(" To go on, add" + where + ": --resume --out " + quoted(folder));
        }
        if (record.settings().shard() != null) {
            out.line("This is only shard " + record.settings().shard() + ": 'lemmacheck report' merges the shards.");
        }
        String effort = " (" + Figures.grouped(cases) + " cases in " + Figures.clock(record.seconds()) + ").";
        if (broken == 0) {
            out.text(Style.GOOD, "Nothing that should hold was falsified or left unexercised")
                    .line(effort);
        } else {
            out.text(
                            Style.BAD,
                            "Of the properties that should hold, " + (broken - unexercised) + " falsified and "
                                    + unexercised + " never exercised")
                    .line(effort);
        }
    }
}
