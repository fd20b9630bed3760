package dev.lemmacheck.properties.common;

import dev.lemmacheck.declarative.Monotypes;
import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.RuleSystem;
import dev.lemmacheck.properties.Mutant;
import dev.lemmacheck.syntax.RuleLabel;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/**
 * Collects mutants of a declarative system, most of them derived from its rules. Each has its own checker, so
 * it shows as a disagreement with the algorithm. Their names start with {@code spec-}.
 */
@API(status = API.Status.INTERNAL)
public final class SpecificationMutants {
    private static final String PREFIX = "spec-";
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    private final RuleSystem parent;
    private final NamedMutants mutants = new NamedMutants();

    public SpecificationMutants(RuleSystem parent) {
        this.parent = parent;
    }

    /** One mutant for each listed rule, which it lacks. */
    public SpecificationMutants droppingEachRule() {
        for (RuleLabel rule : parent.rules()) {
            add(
                    "no-" + slug(rule.name()),
                    "The declarative rule " + rule.name() + " is missing.",
                    parent.without(rule.name()));
        }
        return this;
    }

    /** One mutant for each of these premises of the rule, counted from 0, which it lacks. */
    public SpecificationMutants dropping(String rule, int... premises) {
        for (int premise : premises) {
            replacing(
                    slug(rule) + "-drops-" + ordinal(premise),
                    "lacks its " + ordinal(premise) + " premise",
                    parent.rule(rule).withoutPremise(premise));
        }
        return this;
    }

    /** Two mutants for each of these subtyping premises: one lacks it, and one has its sides exchanged. */
    public SpecificationMutants droppingOrReversing(String rule, int... premises) {
        dropping(rule, premises);
        for (int premise : premises) {
            replacing(
                    slug(rule) + "-reverses-" + ordinal(premise),
                    "has the sides of its " + ordinal(premise) + " premise exchanged",
                    parent.rule(rule).withPremiseReversed(premise));
        }
        return this;
    }

    /**
     * A mutant with a rule in the place of the one that has its name.
     *
     * @param fault what the rule does wrong, as the end of a sentence that starts with its name
     */
    public SpecificationMutants replacing(String name, String fault, Rule faulty) {
        return add(name, "The declarative rule " + faulty.name() + " " + fault + ".", parent.replacing(faulty));
    }

    /** A mutant that guesses other variables. */
    public SpecificationMutants guessing(String name, String variables, Monotypes faulty) {
        return add(
                name, "The declarative system counts " + variables + " as a monotype.", parent.withMonotypes(faulty));
    }

    /** Marks a mutant that was added before, by its name less {@code spec-}. */
    public SpecificationMutants equivalent(String name, String reason) {
        mutants.markEquivalent(PREFIX + name, reason);
        return this;
    }

    public List<Mutant> list() {
        return mutants.list();
    }

    private SpecificationMutants add(String name, String description, RuleSystem faulty) {
        mutants.add(Mutant.of(PREFIX + name, description, faulty));
        return this;
    }

    private static String ordinal(int index) {
        return index < ORDINALS.size() ? ORDINALS.get(index) : (index + 1) + "th";
    }

    /** A rule's name in lower-case words: {@code <=ForallL} becomes {@code le-forall-l}. */
    private static String slug(String rule) {
        return rule.replace("->", " arrow ")
                .replace("=>", " infer ")
                .replace("<=", " le ")
                .replace("|>", " match ")
                .replace("@@", " tapp ")
                .replaceAll("(?<=[a-z])(?=[A-Z0-9])|(?<=^[A-Z])(?=[A-Z0-9])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
    }
}
