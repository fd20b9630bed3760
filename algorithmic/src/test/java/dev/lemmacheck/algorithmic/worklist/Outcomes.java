package dev.lemmacheck.algorithmic.worklist;

import dev.lemmacheck.algorithmic.Algorithm;
import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Step;
import dev.lemmacheck.syntax.JudgmentReader;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Worklist;
import java.util.stream.Collectors;

/** Runs in one line each, for tests. */
public final class Outcomes {
    private Outcomes() {}

    public static Worklist read(Language language, String text) {
        return new JudgmentReader(language.extended()).read(text);
    }

    /** The inferred type, {@code accept}, the stuck judgment, {@code loop} or {@code limit}. */
    public static String of(Algorithm algorithm, Language language, String text) {
        Run run = algorithm.run(read(language, text));
        Printer printer = Printer.ascii();
        return switch (run.verdict()) {
            case ACCEPT -> run.inferred().map(printer::print).orElse("accept");
            case REJECT -> "stuck at " + printer.print(run.stuck().orElseThrow().last());
            case DIVERGE -> run.divergence().orElseThrow().proven() ? "loop" : "limit";
        };
    }

    /** The names of the rules that fired. */
    public static String rules(Algorithm algorithm, Language language, String text) {
        return algorithm.run(read(language, text)).steps().stream()
                .map(Step::rule)
                .collect(Collectors.joining(" "));
    }
}
