package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** Subtyping is transitive. The case is {@code G |- A <: B} and {@code G |- B <: C}. */
@API(status = API.Status.INTERNAL)
public final class Transitivity {
    private Transitivity() {}

    public static Property property(String source, Profile profile) {
        return new Lemma("transitivity", source, "If G |- A <: B and G |- B <: C, then G |- A <: C.", profile)
                .onTwo(Judgment.Subtype.class, Judgment.Subtype.class, Transitivity::test, Transitivity::draw);
    }

    private static Outcome test(Sequent<Judgment.Subtype> lower, Sequent<Judgment.Subtype> upper, Reasoner reasoner) {
        Type a = lower.judgment().left();
        Type b = lower.judgment().right();
        Type c = upper.judgment().right();
        if (!lower.sharesTypeVariables(upper)
                || !Alpha.equal(b, upper.judgment().left())) {
            return Outcomes.MISFIT;
        }
        Outcome outcome = reasoner.given(
                List.of(lower.worklist(), upper.worklist()),
                () -> reasoner.conclude(
                        "the ends of a chain are not related", lower.context().push(new Judgment.Subtype(a, c))));
        return Outcomes.trivialIf(!new Chain(a, b, c).isStrict(), "two of the three types are the same", outcome);
    }

    private static Case draw(Maker maker, int size) {
        Worklist context = Drafts.variables(maker, Worklist.EMPTY, size / 5);
        Chain chain = Chain.draft(maker, context, size / 2);
        return Case.of(
                context.push(new Judgment.Subtype(chain.lower(), chain.middle())),
                context.push(new Judgment.Subtype(chain.middle(), chain.upper())));
    }
}
