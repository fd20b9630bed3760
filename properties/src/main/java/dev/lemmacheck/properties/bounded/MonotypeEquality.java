package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.properties.common.Sequent;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;

/**
 * What makes greedy instantiation complete: related monotypes are equal. The case is {@code G |- t1 <: t2}. A monotype
 * against itself could never falsify it, so it is tried as its contrapositive.
 */
final class MonotypeEquality {
    private MonotypeEquality() {}

    static Property property(Profile profile) {
        return new Lemma(
                        "monotype-equality",
                        "Section 2.3",
                        "If G |- t1 <: t2 for monotypes t1 and t2, then t1 = t2."
                                + " Tried as its contrapositive: two different monotypes are not related.",
                        profile)
                .onOne(Judgment.Subtype.class, MonotypeEquality::test, MonotypeEquality::draw);
    }

    private static Outcome test(Sequent<Judgment.Subtype> premise, Reasoner reasoner) {
        Type left = premise.judgment().left();
        Type right = premise.judgment().right();
        if (!reasoner.isMonotype(premise.context(), left) || !reasoner.isMonotype(premise.context(), right)) {
            return new Outcome.Vacuous("a side is no monotype");
        }
        if (Alpha.equal(left, right)) {
            return new Outcome.Vacuous("the two types are the same");
        }
        Answer answer = reasoner.judge(premise.worklist());
        if (answer instanceof Answer.Derivable) {
            return new Outcome.Falsified(
                    "two different monotypes are related",
                    "Both sides are monotypes and the judgment is derivable, but they differ.");
        }
        return answer instanceof Answer.NotDerivable ? Outcome.HELD : Outcomes.UNDECIDED;
    }

    /**
     * Most cases are two monotypes that differ in one place. The rest pair a monotype with a type that is related to it,
     * in case the system takes that for a monotype too.
     */
    private static Case draw(Maker maker, int size) {
        Worklist context = Drafts.variables(maker, Worklist.EMPTY, size / 4);
        Type monotype = maker.monotype(context, 1 + Drafts.share(maker, size, 3));
        if (maker.dice().oneIn(3)) {
            return Case.of(context.push(Drafts.around(maker, context, () -> monotype)));
        }
        Type other = Drafts.prefer(() -> changed(maker, context, monotype), draft -> !Alpha.equal(draft, monotype));
        return Case.of(context.push(
                maker.dice().oneIn(2) ? new Judgment.Subtype(monotype, other) : new Judgment.Subtype(other, monotype)));
    }

    /** The monotype with another small type in one place, which is mostly a monotype. */
    private static Type changed(Maker maker, Worklist context, Type monotype) {
        Dice dice = maker.dice();
        if (monotype instanceof Type.Arrow arrow && !dice.oneIn(5)) {
            return dice.oneIn(2)
                    ? new Type.Arrow(changed(maker, context, arrow.from()), arrow.to())
                    : new Type.Arrow(arrow.from(), changed(maker, context, arrow.to()));
        }
        int size = 1 + dice.below(3);
        return dice.oneIn(4) ? maker.type(context, size) : maker.monotype(context, size);
    }
}
