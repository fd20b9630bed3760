package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.declarative.Specification;
import dev.lemmacheck.declarative.elementary.ElementarySpecifications;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Theorems 5 and 6: the subtyping of Fig. 3 is the stable subtyping of Fig. 2. The case is {@code G |- A <: B}. */
final class StableSubtyping {
    private StableSubtyping() {}

    static Property soundness(Profile profile) {
        Specification stable = ElementarySpecifications.stable();
        return property(
                "stable-soundness",
                "Theorem 5",
                "If G |- A <: B, then G |- A <: B in stable subtyping.",
                profile,
                (judgment, reasoner) -> reasoner.given(
                        List.of(judgment),
                        () -> reasoner.conclude(
                                "stable subtyping does not derive it", reasoner.judgeIn(stable, judgment), judgment)));
    }

    static Property completeness(Profile profile) {
        Specification stable = ElementarySpecifications.stable();
        return property(
                "stable-completeness",
                "Theorem 6",
                "If G |- A <: B in stable subtyping, for well-formed A and B, then G |- A <: B.",
                profile,
                (judgment, reasoner) -> reasoner.given(
                        reasoner.judgeIn(stable, judgment),
                        derivation -> reasoner.conclude("only stable subtyping derives it", judgment)));
    }

    private static Property property(
            String name,
            String source,
            String statement,
            Profile profile,
            BiFunction<Worklist, Reasoner, Outcome> check) {
        return new Lemma(name, source, statement, profile)
                .onOne(
                        Judgment.Subtype.class,
                        (goal, reasoner) -> Outcomes.trivialIf(
                                Alpha.equal(
                                        goal.judgment().left(), goal.judgment().right()),
                                "the two types are the same",
                                check.apply(goal.worklist(), reasoner)),
                        StableSubtyping::draw);
    }

    /** Half start from a quantifier, which is where the two systems differ. */
    private static Case draw(Maker maker, int size) {
        Worklist context = Drafts.variables(maker, Worklist.EMPTY, size / 6);
        int budget = 2 + Drafts.share(maker, size, 3);
        Supplier<Type> draft =
                () -> maker.dice().oneIn(2) ? maker.quantified(context, budget) : maker.type(context, budget);
        return Case.of(context.push(Drafts.around(maker, context, draft)));
    }
}
