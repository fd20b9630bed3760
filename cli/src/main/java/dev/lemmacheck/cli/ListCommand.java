package dev.lemmacheck.cli;

import dev.lemmacheck.cli.command.Names;
import dev.lemmacheck.cli.command.Subcommand;
import dev.lemmacheck.cli.terminal.Style;
import dev.lemmacheck.cli.terminal.Table;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.properties.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the calculi, their properties or their mutants.")
final class ListCommand extends Subcommand {
    private static final List<String> TOPICS = List.of("calculi", "properties", "mutants");

    @Parameters(arity = "0..1", paramLabel = "TOPIC", description = "calculi (the default), properties or mutants.")
    String topic = "calculi";

    @Option(
            names = {"-c", "--calculus"},
            paramLabel = "CALCULUS",
            description = "Only this one. May be repeated.")
    List<String> names = new ArrayList<>();

    @Override
    protected boolean execute() {
        List<Calculus> chosen = calculi(names);
        switch (topic) {
            case "calculi" -> overview(chosen);
            case "properties" -> sections(chosen, this::properties);
            case "mutants" -> sections(chosen, this::mutants);
            default -> throw Names.unknown("topic", topic, TOPICS);
        }
        return true;
    }

    private void overview(List<Calculus> chosen) {
        Table table = new Table().header("calculus", "sides", "what it is");
        for (Calculus calculus : chosen) {
            table.row(calculus.name(), sides(calculus), calculus.summary());
        }
        table.print(out());
        err().line("\n'lemmacheck list properties' and 'lemmacheck list mutants' show what each one has.");
    }

    private static String sides(Calculus calculus) {
        if (calculus.algorithm().isPresent()) {
            return calculus.specification().isPresent() ? "both" : "algorithmic";
        }
        return calculus.specification().isPresent() ? "declarative" : "none";
    }

    private void sections(List<Calculus> chosen, Consumer<Calculus> body) {
        String gap = "";
        for (Calculus calculus : chosen) {
            out().text(gap).text(Style.STRONG, calculus.name()).line();
            body.accept(calculus);
            gap = "\n";
        }
    }

    private void properties(Calculus calculus) {
        for (Property property : calculus.properties().get()) {
            String expected = property.expected().name().toLowerCase(Locale.ROOT);
            out().text("  " + property.name() + "  ")
                    .text(Style.FAINT, "(" + property.source() + "; " + expected + ")")
                    .line();
            out().line("      " + out().notation(property.statement()));
        }
    }

    private void mutants(Calculus calculus) {
        List<Mutant> all = calculus.mutants().get();
        if (all.isEmpty()) {
            out().line("  none");
        }
        Table faulty = new Table();
        all.stream()
                .filter(mutant -> mutant.equivalence().isEmpty())
                .forEach(mutant -> faulty.row(mutant.name(), out().notation(mutant.description())));
        faulty.print(out(), "  ");
        List<Mutant> equivalent =
                all.stream().filter(mutant -> mutant.equivalence().isPresent()).toList();
        if (!equivalent.isEmpty()) {
            out().text(Style.STRONG, "  equivalent, so that no property can find them:")
                    .line();
        }
        for (Mutant mutant : equivalent) {
            out().line("    " + mutant.name() + "  " + out().notation(mutant.description()));
            out().line("        " + out().notation(mutant.equivalence().orElseThrow()));
        }
    }
}
