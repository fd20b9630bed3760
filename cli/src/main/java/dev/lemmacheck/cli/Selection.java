package dev.lemmacheck.cli;

import dev.lemmacheck.properties.Calculus;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.runner.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns {@code -c}, {@code -p} and {@code --mutant} into what they name, in the catalog's order. */
final class Selection {
    private Selection() {}

    static List<Calculus> calculi(Subcommand command, SearchOptions options) {
        options.calculi.forEach(command::calculus);
        return command.catalog().calculi().stream()
                .filter(each -> options.calculi.isEmpty() || options.calculi.contains(each.name()))
                .toList();
    }

    /** Calculi that lack the mutant, or all the chosen properties, are passed over. */
    static List<Target> targets(List<Calculus> calculi, SearchOptions options, @Nullable String mutant) {
        List<Calculus> faulty = calculi;
        if (mutant != null) {
            requireKnown(
                    "mutant",
                    List.of(mutant),
                    calculi.stream()
                            .flatMap(each -> each.mutants().get().stream())
                            .map(Mutant::name)
                            .toList());
            faulty = calculi.stream()
                    .flatMap(each ->
                            each.mutant(mutant).map(found -> found.change().apply(each)).stream())
                    .toList();
        }
        List<Target> all = faulty.stream()
                .flatMap(each -> each.properties().get().stream().map(property -> new Target(each, property, mutant)))
                .toList();
        requireKnown(
                "property",
                options.properties,
                all.stream().map(target -> target.property().name()).toList());
        return all.stream()
                .filter(target -> options.properties.isEmpty()
                        || options.properties.contains(target.property().name()))
                .toList();
    }

    static void requireKnown(String kind, List<String> wanted, List<String> known) {
        for (String name : wanted) {
            if (!known.contains(name)) {
                throw Names.unknown(kind, name, known);
            }
        }
    }
}
