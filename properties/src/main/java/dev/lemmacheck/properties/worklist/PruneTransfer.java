package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/**
 * The occurs check loses nothing. Where the lemma's premises hold its conclusion is plain to see, so it is tried
 * as its contrapositive, on judgments in which the variable does occur.
 */
@API(status = API.Status.INTERNAL)
public final class PruneTransfer implements Check {
    private static final int UNFOLDINGS = 3;

    private PruneTransfer() {}

    public static Property property(String source, Profile profile) {
        return new Property(
                "prune-transfer",
                source,
                "If G, ^a <: A -> B instantiates to O, C <: A1 -> B1 and O |- C <: A1 -> B1, then ^a is not in A or B."
                        + " Tried as its contrapositive: where ^a is in A -> B, no instance is derivable.",
                Expectation.HOLDS,
                profile.cases("a variable below an arrow that mentions it", PruneTransfer::draw),
                new PruneTransfer());
    }

    private static Case draw(Maker maker, int size) {
        Type.Ex variable = new Type.Ex(maker.existentialName());
        Worklist context = maker.context(size / 3).push(new Declaration.ExVar(variable.name()));
        Type mentioning = maker.dice().oneIn(3) ? variable : maker.mentioning(context, variable, size / 3);
        Type other = maker.type(context, 1 + maker.dice().below(1 + size / 4));
        Type arrow = maker.dice().oneIn(2) ? new Type.Arrow(mentioning, other) : new Type.Arrow(other, mentioning);
        return Case.of(context.push(new Judgment.Subtype(variable, arrow)));
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Worklist input = subject.first();
        if (input.isEmpty()
                || !(input.last() instanceof Judgment.Subtype judgment
                        && judgment.left() instanceof Type.Ex variable
                        && judgment.right() instanceof Type.Arrow arrow
                        && Types.mentions(arrow, variable))) {
            return new Outcome.Vacuous("not a variable below an arrow that mentions it");
        }
        Worklist context = input.context();
        Answer answer = trial.judge(context.push(judgment));
        // The search seldom runs out of guesses here, so single instances are asked about, each nearer than the last.
        Type guess = Type.Base.UNIT;
        for (int i = 0; i < UNFOLDINGS && answer instanceof Answer.Unknown; i++) {
            guess = nearestMonotype(Substitution.apply(arrow, variable, guess));
            Type instance = guess;
            Answer ofInstance =
                    trial.judge(context.push(judgment).mapTypes(type -> Substitution.apply(type, variable, instance)));
            if (ofInstance instanceof Answer.Derivable || i == UNFOLDINGS - 1 || Size.exceeds(guess, 40)) {
                answer = ofInstance;
                break;
            }
        }
        if (answer instanceof Answer.Derivable) {
            return new Outcome.Falsified(
                    "derivable although the variable occurs",
                    "Some monotype for the variable is below the arrow, so the occurs check rejects too much.");
        }
        return answer instanceof Answer.Unknown ? Outcomes.UNDECIDED : Outcome.HELD;
    }

    /** The closed monotype with the type's arrows. */
    private static Type nearestMonotype(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(nearestMonotype(arrow.from()), nearestMonotype(arrow.to()));
        }
        if (type instanceof Type.Forall forall) {
            return nearestMonotype(forall.body());
        }
        return type instanceof Type.Base ? type : Type.Base.UNIT;
    }
}
