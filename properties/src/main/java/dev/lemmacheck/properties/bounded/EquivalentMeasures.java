package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.algorithmic.Run;
import dev.lemmacheck.algorithmic.Verdict;
import dev.lemmacheck.algorithmic.bounded.BoundedMeasure;
import dev.lemmacheck.algorithmic.worklist.Monotypes;
import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Lemmas 4.8 and 4.9: equivalent types have as many splits, and as many quantifiers. A case is {@code G, A <: B}. */
final class EquivalentMeasures implements Check {
    private final BoundedMeasure measure = new BoundedMeasure(Monotypes.PLAIN);

    static Property property(Profile profile) {
        return new Property(
                "equivalent-measures",
                "Lemmas 4.8 and 4.9",
                "If G, A <: B, B <: A reduces to the empty worklist, declaratively or by the algorithm,"
                        + " then A and B have equally many splits, and equally many foralls.",
                Expectation.HOLDS,
                profile.cases("equivalent types", EquivalentMeasures::draw),
                new EquivalentMeasures());
    }

    private static Case draw(Maker maker, int size) {
        Dice dice = maker.dice();
        Worklist context = maker.context(size / 4);
        if (dice.oneIn(2)) {
            // Without existential variables, two types are equivalent and differ only by way of Bot.
            context = context.push(new Declaration.TypeVar(maker.typeName(), Type.Extreme.BOT));
        }
        Type type = new Type.Arrow(maker.type(context, size / 5 + 1), maker.type(context, size / 5 + 1));
        Type other = dice.oneIn(8) ? maker.supertype(context, type) : maker.equivalent(context, type);
        if (!Alpha.equal(type, other) && dice.oneIn(2)) {
            return Case.of(context.push(new Judgment.Subtype(type, other)));
        }
        List<Entry> declared = new ArrayList<>();
        Judgment judgment =
                new Judgment.Subtype(hide(type, context, maker, declared), hide(other, context, maker, declared));
        return Case.of(context.pushAll(declared).push(judgment));
    }

    /** Puts new existential variables for some of the type's monotypes, and now and then for a part that is none. */
    private static Type hide(Type type, Worklist context, Maker maker, List<Entry> declared) {
        boolean closed = WellFormed.is(context, type, maker.profile().language());
        if (closed && maker.dice().oneIn(maker.profile().isMonotype(context, type) ? 2 : 24)) {
            Name name = maker.existentialName();
            declared.add(new Declaration.ExVar(name));
            return new Type.Ex(name);
        }
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(
                    hide(arrow.from(), context, maker, declared), hide(arrow.to(), context, maker, declared));
        }
        if (type instanceof Type.Forall forall && context.rigid(forall.variable()) == null) {
            return new Type.Forall(
                    forall.variable(),
                    hide(forall.bound(), context, maker, declared),
                    hide(forall.body(), context, maker, declared));
        }
        return type;
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Worklist input = subject.first();
        if (input.isEmpty()
                || !(input.last() instanceof Judgment.Subtype judgment)
                || Alpha.equal(judgment.left(), judgment.right())) {
            return new Outcome.Vacuous("not two different types");
        }
        Worklist both = input.push(new Judgment.Subtype(judgment.right(), judgment.left()));
        Run run = trial.run(both);
        // The declarative half of the lemma speaks of worklists with no existential variable.
        Answer answer = WorklistInstances.existentials(input).isEmpty() ? trial.judge(both) : new Answer.NotDerivable();
        if (run.verdict() != Verdict.ACCEPT && !(answer instanceof Answer.Derivable)) {
            return Outcomes.all(List.of(Outcomes.notDerived(answer), Outcomes.notAccepted(run)));
        }
        try {
            return compare(measure.counts(input, judgment.left()), measure.counts(input, judgment.right()));
        } catch (ArithmeticException overflow) {
            return new Outcome.Inconclusive("the measure is too large to compute");
        }
    }

    private static Outcome compare(BoundedMeasure.Counts left, BoundedMeasure.Counts right) {
        if (left.splits() != right.splits() || left.foralls() != right.foralls()) {
            return new Outcome.Falsified(
                    "equivalent types differ in measure",
                    "Splits: " + left.splits() + " and " + right.splits() + ". Foralls: " + left.foralls() + " and "
                            + right.foralls() + ".");
        }
        return Outcomes.heldIf(left.splits() + left.foralls() > 0, "no splits and no foralls");
    }
}
