package dev.lemmacheck.properties.fph;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.declarative.fph.FphSpecification;
import dev.lemmacheck.declarative.fph.Relation;
import dev.lemmacheck.generators.fph.BoxyTypes;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.UnaryOperator;

/** The lemmas about relations between types. Each part of a case is written {@code A <: B}, whatever the relation. */
final class RelationLemmas {
    private RelationLemmas() {}

    static Outcome instanceTransitivity(Case subject, Trial trial) {
        return transitivity(
                subject, trial, UnaryOperator.identity(), List.of(Relation.F_INSTANCE, Relation.DM_INSTANCE));
    }

    static Outcome unboxingTransitivity(Case subject, Trial trial) {
        return transitivity(subject, trial, BoxyTypes::read, List.of(Relation.UNBOXING, Relation.BOXY_INSTANCE));
    }

    private static Outcome transitivity(Case subject, Trial trial, UnaryOperator<Type> read, List<Relation> relations) {
        List<Judgment.Subtype> goals = goals(subject.judgments());
        if (goals.size() != 2 || !Alpha.equal(goals.get(0).right(), goals.get(1).left())) {
            return Outcomes.MISFIT;
        }
        Type first = read.apply(goals.get(0).left());
        Type middle = read.apply(goals.get(0).right());
        Type last = read.apply(goals.get(1).right());
        FphReasoner reasoner = new FphReasoner(trial);
        List<Outcome> outcomes = relations.stream()
                .map(relation -> reasoner.given(
                        reasoner.rules().relate(relation, first, middle),
                        one -> reasoner.given(
                                reasoner.rules().relate(relation, middle, last),
                                other -> reasoner.concludeRelated("the ends are not related", relation, first, last))))
                .toList();
        return Outcomes.trivialIf(
                Alpha.equal(first, middle) || Alpha.equal(middle, last), "two types are equal", Outcomes.all(outcomes));
    }

    /** The second part, {@code a <: C}, is the substitution. Only the stripped types are compared, so C stands for its box. */
    static Outcome instanceStability(Case subject, Trial trial) {
        List<Judgment.Subtype> goals = goals(subject.judgments());
        if (goals.size() != 2 || !(goals.get(1).left() instanceof Type.Var variable)) {
            return Outcomes.MISFIT;
        }
        Judgment.Subtype premise = goals.get(0);
        UnaryOperator<Type> substituted = type -> Boxes.strip(
                Boxes.substitute(type, variable, Boxes.box(goals.get(1).right())));
        FphReasoner reasoner = new FphReasoner(trial);
        Outcome outcome = reasoner.given(
                reasoner.rules().relate(Relation.F_INSTANCE, premise.left(), premise.right()),
                related -> reasoner.concludeRelated(
                        "substitution loses the instance",
                        Relation.F_INSTANCE,
                        substituted.apply(premise.left()),
                        substituted.apply(premise.right())));
        boolean trivial = Alpha.equal(premise.left(), premise.right())
                || Alpha.equal(premise.right(), substituted.apply(premise.right()));
        return Outcomes.trivialIf(trivial, "the types are equal, or the substitution does nothing", outcome);
    }

    /** The judgments of the parts, or none unless each is a plain {@code A <: B} with its quantifiers used. */
    static List<Judgment.Subtype> goals(List<Worklist> parts) {
        boolean fit = parts.stream()
                .allMatch(part -> FphSpecification.isPlain(part)
                        && part.last() instanceof Judgment.Subtype
                        && Quantifiers.allUsed(part));
        return fit ? parts.stream().map(part -> (Judgment.Subtype) part.last()).toList() : List.of();
    }
}
