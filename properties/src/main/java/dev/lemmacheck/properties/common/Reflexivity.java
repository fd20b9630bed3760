package dev.lemmacheck.properties.common;

import dev.lemmacheck.declarative.Answer;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** Subtyping is reflexive. The case is the conclusion, {@code G |- A <: A}. */
@API(status = API.Status.INTERNAL)
public final class Reflexivity {
    private Reflexivity() {}

    public static Property property(String source, Profile profile) {
        return new Lemma("reflexivity", source, "If G |- A is well formed, then G |- A <: A.", profile)
                .onOne(Judgment.Subtype.class, Reflexivity::test, Reflexivity::draw);
    }

    /** With no premise to make idle, an axiom is an instance like any other: without it the lemma fails. */
    private static Outcome test(Sequent<Judgment.Subtype> goal, Reasoner reasoner) {
        if (!Alpha.equal(goal.judgment().left(), goal.judgment().right())) {
            return Outcomes.MISFIT;
        }
        Answer answer = reasoner.judge(goal.worklist());
        return answer instanceof Answer.Derivable
                ? Outcome.HELD
                : reasoner.conclude("a type is no subtype of itself", answer, goal.worklist());
    }

    private static Case draw(Maker maker, int size) {
        Worklist context = Drafts.variables(maker, Worklist.EMPTY, size / 4);
        Type type = maker.type(context, 2 + Drafts.share(maker, size, 3));
        return Case.of(context.push(new Judgment.Subtype(type, type)));
    }
}
