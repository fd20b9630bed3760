package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.algorithmic.worklist.Monotypes;
import dev.lemmacheck.algorithmic.worklist.WorklistAlgorithm;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.worklist.WorklistCheck;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lemma 4.4: worklist substitution neither gains nor loses instances. A case is {@code G, ^a <: t}.
 *
 * <p>{@code G} is first given a judgment {@code ^b <: ^b} for each of its existential variables. An instance then
 * shows which monotype each became, so whether a worklist instantiates to it takes no search.
 */
final class InstantiationConsistency implements WorklistCheck {
    static Property property(Profile profile) {
        return new Property(
                "instantiation-consistency",
                "Lemma 4.4",
                "If {t/^a}G instantiates to O, so does G. If G, ^a <: t instantiates to O, t' <: t', then {t/^a}G instantiates to O.",
                Expectation.HOLDS,
                profile.cases("a solution for a variable", InstantiationConsistency::draw),
                new InstantiationConsistency());
    }

    private static Case draw(Maker maker, int size) {
        Dice dice = maker.dice();
        Worklist start = dice.oneIn(2)
                ? maker.algorithmicContext(2 * size / 3)
                : maker.withExistentials(maker.derivableWorklist(size / 2));
        List<Entry> entries = new ArrayList<>(start.entries());
        for (int added = 2 + dice.below(3); added > 0; added--) {
            Entry entry = added == 3
                    ? new Declaration.TypeVar(maker.typeName(), Type.Extreme.TOP)
                    : new Declaration.ExVar(maker.existentialName());
            entries.add(dice.below(entries.size() + 1), entry);
        }
        Worklist worklist = Worklist.of(entries);
        List<Type.Ex> others = new ArrayList<>(WorklistInstances.existentials(worklist));
        Type.Ex solved = others.remove(dice.below(others.size() - 1));
        Type monotype =
                Substitution.apply(maker.monotype(worklist.context(), 1 + dice.below(5)), solved, Type.Base.UNIT);
        Type solution = dice.oneIn(2) ? monotype : new Type.Arrow(dice.pick(others), monotype);
        return Case.of(worklist.push(new Judgment.Subtype(solved, solution)));
    }

    @Override
    public Outcome test(Worklist input, WorklistAlgorithm algorithm, Trial trial) {
        if (input.isEmpty()
                || !(input.last() instanceof Judgment.Subtype judgment
                        && judgment.left() instanceof Type.Ex variable
                        && Monotypes.PLAIN.contain(judgment.right(), input)
                        && !Types.mentions(judgment.right(), variable))) {
            return new Outcome.Vacuous("not a variable below a monotype that lacks it");
        }
        Type solution = judgment.right();
        List<Type.Ex> existentials = WorklistInstances.existentials(input);
        Worklist before = input.rest()
                .pushAll(existentials.stream()
                        .map(each -> new Judgment.Subtype(each, each))
                        .toList());
        Optional<Worklist> after = trial.inAlgorithm(
                () -> Optional.ofNullable(algorithm.substitution().apply(before, variable, solution)));

        Optional<Worklist> ofAfter = after.flatMap(it -> WorklistInstances.of(it, WorklistInstances.widest(it)));
        if (ofAfter.isPresent() && !WorklistInstances.is(ofAfter.get(), before, shown(ofAfter.get(), existentials))) {
            return new Outcome.Falsified(
                    "substitution gains an instance",
                    "The worklist has an instance after the substitution that it had not before.");
        }
        Map<Type.Ex, Type> equating = WorklistInstances.widestEquating(before, variable, solution);
        Optional<Worklist> ofBefore = WorklistInstances.of(before, equating);
        if (ofBefore.isEmpty()) {
            return new Outcome.Vacuous("the solution is out of the variable's scope");
        }
        if (after.isEmpty() || !WorklistInstances.is(ofBefore.get(), after.get(), equating)) {
            return new Outcome.Falsified(
                    "substitution loses an instance",
                    "An instance that makes the variable and its solution equal is none after the substitution.",
                    ofBefore.get());
        }
        return Outcomes.heldIf(changesSomething(input.rest(), variable, solution), "nothing is rewritten or moved");
    }

    /** The monotypes that the added judgments show, at the end of an instance. */
    private static Map<Type.Ex, Type> shown(Worklist instance, List<Type.Ex> existentials) {
        List<Entry> added = instance.entries().subList(instance.length() - existentials.size(), instance.length());
        Map<Type.Ex, Type> monotypes = new HashMap<>();
        for (int i = 0; i < added.size(); i++) {
            monotypes.put(existentials.get(i), ((Judgment.Subtype) added.get(i)).left());
        }
        return monotypes;
    }

    private static boolean changesSomething(Worklist worklist, Type.Ex variable, Type solution) {
        List<Type.Ex> existentials = WorklistInstances.existentials(worklist);
        return existentials.subList(existentials.indexOf(variable), existentials.size()).stream()
                        .anyMatch(later -> Types.mentions(solution, later))
                || !worklist.mapTypes(type -> Substitution.apply(type, variable, solution))
                        .equals(worklist);
    }
}
