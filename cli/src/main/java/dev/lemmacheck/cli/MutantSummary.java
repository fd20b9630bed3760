package dev.lemmacheck.cli;

import dev.lemmacheck.cli.Table.Cell;
import dev.lemmacheck.corpus.MutantResult;
import dev.lemmacheck.corpus.MutantResult.Kill;
import dev.lemmacheck.corpus.RunRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What {@code mutants} prints at its end. Figures are medians over the trials that killed. */
final class MutantSummary {
    private final Output out;
    private final List<MutantResult> tried;
    private final List<MutantResult> equivalent;

    MutantSummary(Output out, RunRecord record) {
        this.out = out;
        this.tried = record.mutants().stream()
                .filter(each -> each.equivalence() == null)
                .toList();
        this.equivalent = record.mutants().stream()
                .filter(each -> each.equivalence() != null)
                .toList();
    }

    /** Tells whether every trial killed its mutant. */
    boolean print(Path page) {
        Table table = new Table().header("calculus", "mutant", "killed", "cases", "seconds", "size", "by");
        tried.forEach(result -> table.row(row(result)));
        table.print(out);
        if (!equivalent.isEmpty()) {
            out.line("\nEquivalent, and so not tried:");
            equivalent.forEach(
                    each -> out.line("  " + each.calculus() + " " + each.mutant() + ": " + each.equivalence()));
        }
        List<MutantResult> survivors = tried.stream()
                .filter(each -> each.kills().size() < each.trials())
                .toList();
        out.line();
        survivors.forEach(each -> out.text(Style.BAD, "Survived")
                .line(": " + each.calculus() + " " + each.mutant() + ": " + each.lack()));
        out.line((tried.size() - survivors.size()) + " of " + tried.size() + " mutants killed in every trial.");
        out.line("Report: " + Arguments.show(page));
        return survivors.isEmpty();
    }

    private static List<Cell> row(MutantResult result) {
        List<Kill> kills = result.kills();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(result.calculus()),
                Cell.of(result.mutant()),
                new Cell(
                        kills.size() + "/" + result.trials(),
                        kills.size() == result.trials() ? Style.GOOD : Style.BAD,
                        true)));
        if (!kills.isEmpty()) {
            cells.add(Cell.right(RunSummary.count((long) median(kills, Kill::cases))));
            cells.add(Cell.right(String.format(Locale.ROOT, "%.3f", median(kills, Kill::seconds))));
            cells.add(Cell.right(RunSummary.count((long) median(kills, Kill::size))));
            cells.add(Cell.of(kills.stream().map(Kill::property).distinct().collect(Collectors.joining(", "))));
        }
        return cells;
    }

    private static double median(List<Kill> kills, ToDoubleFunction<Kill> figure) {
        return kills.stream().mapToDouble(figure).sorted().toArray()[kills.size() / 2];
    }
}
