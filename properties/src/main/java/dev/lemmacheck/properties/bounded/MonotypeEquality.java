package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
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
import java.util.Optional;

/** What makes greedy instantiation complete: related monotypes are equal. The case is {@code G |- t1 <: t2}. */
final class MonotypeEquality {
    private MonotypeEquality() {}

    static Property property(Profile profile) {
        Property lemma = new Lemma(
                        "monotype-equality",
                        "Section 2.3",
                        "If G |- t1 <: t2 for monotypes t1 and t2, then t1 = t2.",
                        profile)
                .onOne(Judgment.Subtype.class, MonotypeEquality::test, MonotypeEquality::draw);
        return lemma.drawingFrom(new Mirroring(lemma.cases()));
    }

    /** An edit of one side breaks the premise, so half of the edits are copied to the other. */
    private record Mirroring(Cases cases) implements Cases {
        @Override
        public Drawn draw(Dice dice, int size) {
            return cases.draw(dice, size);
        }

        @Override
        public Optional<Case> edit(Case original, Dice dice) {
            return cases.edit(original, dice)
                    .map(edited -> edited.first().last() instanceof Judgment.Subtype judgment
                                    && original.first().last() instanceof Judgment.Subtype before
                                    && dice.oneIn(2)
                            ? mirrored(
                                    edited.first().rest(),
                                    judgment.left().equals(before.left()) ? judgment.right() : judgment.left())
                            : edited);
        }

        @Override
        public Optional<Enumeration> upTo(int size) {
            return cases.upTo(size);
        }

        private static Case mirrored(Worklist context, Type type) {
            return Case.of(context.push(new Judgment.Subtype(type, type)));
        }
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
                        ? Outcomes.trivialIf(derivation.premises().isEmpty(), "the premise is an axiom", Outcome.HELD)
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
