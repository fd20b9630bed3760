package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;

/** What makes greedy instantiation complete: related monotypes are equal. The case is {@code G |- t1 <: t2}. */
final class MonotypeEquality {
    private MonotypeEquality() {}

    static Property property(Profile profile) {
        return new Property(
                "monotype-equality",
                "Section 2.3",
                "If G |- t1 <: t2 for monotypes t1 and t2, then t1 = t2.",
                Expectation.HOLDS,
                Drafts.cases(profile, MonotypeEquality::draw),
                Sequent.one(Judgment.Subtype.class, MonotypeEquality::test));
    }

    private static Outcome test(Sequent<Judgment.Subtype> premise, Reasoner reasoner) {
        Type left = premise.judgment().left();
        Type right = premise.judgment().right();
        if (!reasoner.isMonotype(premise.context(), left) || !reasoner.isMonotype(premise.context(), right)) {
            return new Outcome.Vacuous("a side is no monotype");
        }
        return reasoner.given(
                reasoner.judge(premise.worklist()),
                derivation -> Alpha.equal(left, right)
                        ? Reasoner.trivialIf(derivation.premises().isEmpty(), "the premise is an axiom", Outcome.HELD)
                        : new Outcome.Falsified(
                                "two different monotypes are related",
                                "Both sides are monotypes and the judgment is derivable, but they differ."));
    }

    /**
     * Where the lemma is true, only a monotype against itself meets its premises. The other cases pair a monotype with
     * a neighbour, in case the system takes that for a monotype too.
     */
    private static Case draw(Maker maker, int size) {
        Worklist context = Drafts.variables(maker, Worklist.EMPTY, size / 4);
        int budget = 2 + Drafts.share(maker, size, 3);
        Judgment.Subtype judgment;
        if (maker.dice().oneIn(2)) {
            Type monotype = Drafts.prefer(() -> maker.monotype(context, budget), Type.Arrow.class::isInstance);
            judgment = new Judgment.Subtype(monotype, monotype);
        } else {
            Type monotype = maker.monotype(context, 1 + maker.dice().below(budget));
            judgment = maker.dice().oneIn(2)
                    ? Drafts.around(maker, context, () -> monotype)
                    : new Judgment.Subtype(maker.type(context, 1 + maker.dice().below(3)), monotype);
        }
        return Case.of(context.push(judgment));
    }
}
