package dev.lemmacheck.cli.judgments;

import dev.lemmacheck.cli.terminal.Output;
import dev.lemmacheck.cli.terminal.Style;
import dev.lemmacheck.cli.terminal.Table;
import dev.lemmacheck.cli.terminal.Table.Cell;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the verdicts on one judgment: in one calculus, or in several side by side. */
record VerdictView(Output out, AccountView.Parts parts) {
    private static final String INDENT = "  ";

    void show(String place, List<Checked> results) {
        Worklist written = results.get(0).reading().written();
        out.text(Style.FAINT, place)
                .text(out.notation(Printer.ascii().print(written)))
                .line();
        boolean several = results.size() > 1;
        (several ? sideBySide(results) : alone(results.get(0).verdicts())).print(out, INDENT);
        for (Checked checked : results) {
            String name = checked.reading().calculus().name();
            String prefix = INDENT + (several ? name + ": " : "");
            for (String term : checked.elaborated()) {
                out.line(prefix + "elaborates to  " + out.notation(term));
            }
            checked.problem()
                    .ifPresent(problem -> out.text(prefix)
                            .text(Style.BAD, "FAILED: " + problem)
                            .line());
            checked.account()
                    .ifPresent(account -> new AccountView(out, several ? name + " " : "").details(account, parts));
        }
    }

    private Table alone(Verdicts verdicts) {
        Table table = new Table();
        if (verdicts.algorithmic() != null) {
            table.row(Cell.of("algorithmic"), verdict(verdicts.algorithmic()), remark(verdicts.algorithmic()));
        }
        if (verdicts.declarative() != null) {
            table.row(Cell.of("declarative"), verdict(verdicts.declarative()), remark(verdicts.declarative()));
        }
        return table;
    }

    private Table sideBySide(List<Checked> results) {
        Table table = new Table().header("calculus", "algorithmic", "declarative");
        for (Checked checked : results) {
            Verdicts.Side algorithmic = checked.verdicts().algorithmic();
            Verdicts.Side declarative = checked.verdicts().declarative();
            table.row(
                    Cell.of(checked.reading().calculus().name()),
                    verdict(algorithmic),
                    verdict(declarative),
                    remark(algorithmic == null ? declarative : algorithmic));
        }
        return table;
    }

    private static Cell verdict(Verdicts.@Nullable Side side) {
        return side == null ? Cell.of("-") : Cell.of(Style.ofVerdict(side.verdict()), side.verdict());
    }

    private Cell remark(Verdicts.@Nullable Side side) {
        return Cell.of(side == null ? "" : remark(out, side.inferred(), side.stuck(), side.note()));
    }

    /** The one thing that is most worth adding to a verdict. */
    static String remark(Output out, @Nullable String inferred, @Nullable String stuck, @Nullable String note) {
        if (inferred != null) {
            return "with type " + out.notation(inferred);
        }
        if (stuck != null) {
            return "no rule matches " + out.notation(stuck);
        }
        return note == null ? "" : out.notation(note);
    }
}
