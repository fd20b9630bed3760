package dev.lemmacheck.algorithmic.superf;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The rules of one algorithm, by the judgment that they conclude.
 *
 * @param kept which of a solver's bounds go into the type that it generalises
 */
record RuleSet(
        List<Rule<Inference>> inference,
        List<Rule<Constraint>> constraining,
        List<Rule<Extrusion>> extrusion,
        BiFunction<Solver, Polar, Set<Bound>> kept) {
    RuleSet withInference(Rule<Inference> rule) {
        return new RuleSet(replaced(inference, rule), constraining, extrusion, kept);
    }

    RuleSet withConstraining(Rule<Constraint> rule) {
        return withConstraining(replaced(constraining, rule));
    }

    RuleSet withConstraining(List<Rule<Constraint>> all) {
        return new RuleSet(inference, List.copyOf(all), extrusion, kept);
    }

    RuleSet withExtrusion(Rule<Extrusion> rule) {
        return new RuleSet(inference, constraining, replaced(extrusion, rule), kept);
    }

    RuleSet keeping(BiFunction<Solver, Polar, Set<Bound>> bounds) {
        return new RuleSet(inference, constraining, extrusion, bounds);
    }

    /** I-Abs as printed. */
    RuleSet keepingEveryBound() {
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
