package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.bounded.BoundedAlgorithms;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Preferring;
import dev.lemmacheck.properties.worklist.NormalForms;
import dev.lemmacheck.properties.worklist.WorklistCheck;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/**
 * The conjecture of section 4.3, that the algorithm stays confluent without some of its side conditions. Only
 * verdicts are compared: two stuck worklists may differ in no more than the order of their existential variables.
 *
 * @param dropped the side conditions to do without
 */
record RelaxedConfluence(List<Condition> dropped) implements WorklistCheck {
    record Condition(String rule, String text) {}

    private static final List<Condition> BESIDE_RULE_11 = List.of(
            new Condition("7", "C /= Top"),
            new Condition("14", "t is no existential variable"),
            new Condition("15", "A -> B is no monotype"),
            new Condition("16", "A -> B is no monotype"));

    /** The conjecture as it stands, which is false of rule 11; and what is left of it. */
    static List<Property> properties(Profile profile) {
        List<Condition> all = new ArrayList<>(BESIDE_RULE_11);
        all.add(new Condition("11", "C /= Top"));
        return List.of(
                new RelaxedConfluence(all)
                        .property("relaxed-confluence", "C /= Top in rules 7 and 11", profile)
                        .expecting(Expectation.REFUTED),
                new RelaxedConfluence(BESIDE_RULE_11)
                        .property("relaxed-confluence-but-11", "C /= Top in rule 7", profile));
    }

    private Property property(String name, String first, Profile profile) {
        WorklistAlgorithm relaxed = WorklistAlgorithm.lazily(() -> relax(BoundedAlgorithms.bounded()));
        return new Property(
                name,
                "Section 4.3",
                "Without " + first + ", without 't is no existential variable' in rule 14 and without 'A -> B is no"
                        + " monotype' in rules 15 and 16, every way to reduce a well-formed G gives the same verdict.",
                Expectation.OPEN,
                new Preferring(
                        profile.worklists(),
                        8,
                        drawn -> NormalForms.of(relaxed, drawn).branched()),
                this);
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        if (trial.run(input).verdict() == Verdict.DIVERGE) {
            return NormalForms.UNFINISHED;
        }
        NormalForms ends = trial.inAlgorithm(() -> NormalForms.of(relax(algorithm), input));
        if (ends.accepts() && !ends.stuck().isEmpty()) {
            return new Outcome.Falsified(
                    "one reduction accepts and another is stuck",
                    "The relaxed rules can empty the worklist, and can also reach one that no rule matches.",
                    ends.stuck().get(0));
        }
        if (!ends.complete()) {
            return NormalForms.UNFINISHED;
        }
        return Outcomes.heldIf(ends.branched(), "there is one way to reduce it");
    }

    /** A mutant may lack a rule or a condition already. */
    private WorklistAlgorithm relax(WorklistAlgorithm algorithm) {
        WorklistAlgorithm relaxed = algorithm;
        for (Condition condition : dropped) {
            if (relaxed.lists(condition.rule())
                    && relaxed.rule(condition.rule()).parts().stream()
                            .anyMatch(part -> part.text().equals(condition.text()))) {
                relaxed = relaxed.changing(condition.rule(), rule -> rule.without(condition.text()));
            }
        }
        return relaxed;
    }
}
