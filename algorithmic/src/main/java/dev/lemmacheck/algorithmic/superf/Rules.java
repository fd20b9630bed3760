package dev.lemmacheck.algorithmic.superf;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The rules of one algorithm, by the judgment that they conclude.
 *
 * @param kept which of a solver's bounds go into the type that it generalises
 */
record Rules(
        List<Rule<Inference>> inference,
        List<Rule<Constraint>> constraining,
        List<Rule<Extrusion>> extrusion,
        BiFunction<Solver, Polar, Set<Bound>> kept) {
    Rules withInference(Rule<Inference> rule) {
        return new Rules(replaced(inference, rule), constraining, extrusion, kept);
    }

    Rules withConstraining(Rule<Constraint> rule) {
        return withConstraining(replaced(constraining, rule));
    }

    Rules withConstraining(List<Rule<Constraint>> all) {
        return new Rules(inference, List.copyOf(all), extrusion, kept);
    }

    Rules withExtrusion(Rule<Extrusion> rule) {
        return new Rules(inference, constraining, replaced(extrusion, rule), kept);
    }

    Rules keeping(BiFunction<Solver, Polar, Set<Bound>> bounds) {
        return new Rules(inference, constraining, extrusion, bounds);
    }

    /** I-Abs as printed. */
    Rules keepingEveryBound() {
        return keeping((solver, type) -> solver.inner().all());
    }

    Rule<Constraint> constraining(String name) {
        return constraining.stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static <G> List<Rule<G>> replaced(List<Rule<G>> rules, Rule<G> rule) {
        return rules.stream()
                .map(each -> each.name().equals(rule.name()) ? rule : each)
                .toList();
    }
}
