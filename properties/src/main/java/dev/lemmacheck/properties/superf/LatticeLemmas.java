package dev.lemmacheck.properties.superf;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.declarative.superf.Lattice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Theorems 3.1 and 3.2. Each has a constructive proof, and is tried by building the derivation that the proof
 * gives: the case fails if the rules refuse it.
 */
final class LatticeLemmas {

    private LatticeLemmas() {}

    static Property bottom(Profile profile) {
        return new Property(
                "bottom",
                "Theorem 3.1",
                "forall a. a <: A, for every well-formed A.",
                Expectation.HOLDS,
                profile.cases("any type", (maker, size) -> {
                    Worklist context = maker.context(size / 4);
                    return Case.of(context.push(new Judgment.Subtype(Type.Extreme.BOT, maker.type(context, size))));
                }),
                LatticeLemmas::testBottom);
    }

    static Property union(Profile profile) {
        return new Property(
                "union",
                "Theorem 3.2",
                "Let U be forall a. {A1 <: a, ..., An <: a} a. Then each Ai <: U; and if each Ai <: B, then U <: B.",
                Expectation.HOLDS,
                profile.cases("subtypes of one type", LatticeLemmas::boundedMembers),
                LatticeLemmas::testUnion);
    }

    private static Case boundedMembers(Maker maker, int size) {
        Worklist context = maker.context(size / 6);
        Type upper = maker.type(context, 2 + size / 4);
        List<Worklist> parts = new ArrayList<>();
        for (int members = 2 + maker.dice().below(2); members > 0; members--) {
            parts.add(context.push(new Judgment.Subtype(maker.properSubtype(context, upper), upper)));
        }
        return new Case(parts);
    }

    private static Optional<Judgment.Subtype> goal(Worklist part) {
        return !part.isEmpty() && part.last() instanceof Judgment.Subtype subtype
                ? Optional.of(subtype)
                : Optional.empty();
    }

    private static Outcome testBottom(Case subject, Trial trial) {
        Optional<Judgment.Subtype> goal = goal(subject.first()).filter(subtype -> subtype.left() == Type.Extreme.BOT);
        if (goal.isEmpty()) {
            return Outcomes.MISFIT;
        }
        return least(
                lattice(subject, List.of(), trial)
                        .upperBound(goal.get().right())
                        .orElseThrow(),
                goal.get().right());
    }

    private static Outcome testUnion(Case subject, Trial trial) {
        List<Judgment.Subtype> goals = subject.judgments().stream()
                .flatMap(part -> goal(part).stream())
                .toList();
        Worklist context = subject.first().context();
        if (goals.size() != subject.judgments().size()
                || !goals.stream()
                        .allMatch(goal -> Alpha.equal(goal.right(), goals.get(0).right()))
                || !subject.judgments().stream().allMatch(part -> part.rest().equals(context))) {
            return Outcomes.MISFIT;
        }
        List<Type> members = goals.stream().map(Judgment.Subtype::left).toList();
        Lattice lattice = lattice(subject, members, trial);
        for (int member = 0; member < members.size(); member++) {
            Optional<String> fault = lattice.faultOfUpperBound(member);
            if (fault.isPresent()) {
                return refused("a member is below the union", fault.get());
            }
        }
        Optional<Lattice.UpperBound> upper = lattice.upperBound(goals.get(0).right());
        if (upper.isEmpty()) {
            return subject.judgments().stream().anyMatch(part -> trial.judge(part) instanceof Answer.NotDerivable)
                    ? new Outcome.Vacuous("a member is not below the bound")
                    : new Outcome.Inconclusive("a premise was not derived");
        }
        return Outcomes.trivialIf(
                members.stream().allMatch(member -> Alpha.equal(member, members.get(0))),
                "the union has one member",
                least(upper.get(), goals.get(0).right()));
    }

    private static Lattice lattice(Case subject, List<Type> members, Trial trial) {
        return new Lattice(SuperfLemmas.system(trial), subject.first(), members, trial.observer()::fired);
    }

    private static Outcome least(Lattice.UpperBound bound, Type type) {
        return bound.faultOfLeast()
                .map(rule -> refused("it is below the upper bound", rule))
                .orElse(type == Type.Extreme.TOP ? new Outcome.Vacuous("the upper bound is Top") : Outcome.HELD);
    }

    private static Outcome refused(String claim, String rule) {
        return new Outcome.Falsified(
                "the rules refuse the theorem's derivation",
                "In the derivation that " + claim + ", a step is no instance of " + rule + ".");
    }
}
