package dev.lemmacheck.cli.runs;

import dev.lemmacheck.cli.command.Names;
import dev.lemmacheck.cli.command.Subcommand;
import dev.lemmacheck.corpus.Settings;
import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.runner.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of what a command is to test. What they name comes in the catalog's order.
 *
 * @param calculi empty for all
 * @param properties empty for all
 */
record Selection(
        List<String> calculi,
        List<String> properties,
        @Nullable String mutant) {
    static Selection of(Settings run) {
        return new Selection(run.calculi(), run.properties(), run.mutant());
    }

    /** Takes what was not given from the run that is being resumed. */
    Selection orThatOf(Settings earlier) {
        return new Selection(
                calculi.isEmpty() ? earlier.calculi() : calculi,
                properties.isEmpty() ? earlier.properties() : properties,
                mutant == null ? earlier.mutant() : mutant);
    }

    List<Calculus> calculiOf(Subcommand command) {
        calculi.forEach(command::calculus);
        return command.catalog().calculi().stream()
                .filter(each -> calculi.isEmpty() || calculi.contains(each.name()))
                .toList();
    }

    /** Calculi that lack the mutant, or all the chosen properties, are passed over. */
    List<Target> targetsIn(List<Calculus> chosen) {
        List<Target> all = (mutant == null ? chosen : mutated(chosen, mutant))
                .stream()
                        .flatMap(each ->
                                each.properties().get().stream().map(property -> new Target(each, property, mutant)))
                        .toList();
        Names.requireKnown(
                "property",
                properties,
                all.stream().map(target -> target.property().name()).toList());
        return all.stream()
                .filter(target -> properties.isEmpty()
                        || properties.contains(target.property().name()))
                .toList();
    }

    private static List<Calculus> mutated(List<Calculus> chosen, String name) {
        Names.requireKnown(
                "mutant",
                List.of(name),
                chosen.stream()
                        .flatMap(each -> each.mutants().get().stream())
                        .map(Mutant::name)
                        .toList());
        return chosen.stream()
                .flatMap(each -> each.mutant(name).map(found -> found.change().apply(each)).stream())
                .toList();
    }
}
