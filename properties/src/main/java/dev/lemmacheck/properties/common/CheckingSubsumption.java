package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.Typed;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.apiguardian.api.API;

/** A term checks against every supertype. The case is {@code G |- e <= A} and {@code G |- A <: B}. */
@API(status = API.Status.INTERNAL)
public final class CheckingSubsumption {
    private CheckingSubsumption() {}

    public static Property property(String source, Profile profile) {
        return new Lemma("checking-subsumption", source, "If G |- e <= A and G |- A <: B, then G |- e <= B.", profile)
                .onTwo(
                        Judgment.Check.class,
                        Judgment.Subtype.class,
                        CheckingSubsumption::test,
                        CheckingSubsumption::draw);
    }

    private static Outcome test(
            Sequent<Judgment.Check> typing, Sequent<Judgment.Subtype> subtyping, Reasoner reasoner) {
        Type a = typing.judgment().type();
        Type b = subtyping.judgment().right();
        Worklist conclusion =
                typing.context().push(new Judgment.Check(typing.judgment().term(), b));
        if (!typing.sharesTypeVariables(subtyping)
                || !Alpha.equal(a, subtyping.judgment().left())
                || !WellFormed.is(conclusion, reasoner.language())) {
            return Outcomes.MISFIT;
        }
        Outcome outcome = reasoner.given(
                List.of(typing.worklist(), subtyping.worklist()),
                () -> reasoner.conclude("the term does not check against the supertype", conclusion));
        return Outcomes.trivialIf(Alpha.equal(a, b), "the two types are the same", outcome);
    }

    /** The first premise ends in the rule for lambdas, in subsumption, or in any rule. */
    private static Case draw(Maker maker, int size) {
        Worklist context = maker.context(size / 4);
        int budget = 1 + Drafts.share(maker, size, 3);
        return switch (maker.dice().below(5)) {
            case 0, 1 -> lambda(maker, OpenTerm.draft(maker, () -> maker.checking(context, budget)));
            case 2, 3 -> {
                Chain chain = Chain.draft(maker, context, size / 3);
                Typed inferred = maker.inferring(context, chain.lower(), budget / 2);
                yield parts(new Typed(inferred.context(), inferred.term(), chain.middle()), chain.upper());
            }
            default -> {
                Judgment.Subtype link =
                        Drafts.around(maker, context, () -> maker.type(context, Drafts.share(maker, size, 6)));
                yield parts(maker.checking(context, link.left(), budget), link.right());
            }
        };
    }

    /** The supertype reaches into the body, where the parameter gets a smaller type. */
    private static Case lambda(Maker maker, OpenTerm body) {
        Worklist context = body.context();
        Type parameter = body.variable().type();
        Term lambda = new Term.Lam(body.variable().name(), body.term());
        return parts(
                new Typed(context, lambda, new Type.Arrow(parameter, body.type())),
                new Type.Arrow(Drafts.below(maker, context, parameter), maker.supertype(context, body.type())));
    }

    private static Case parts(Typed typed, Type supertype) {
        return Case.of(
                typed.checks(),
                Contexts.typeVariables(typed.context()).push(new Judgment.Subtype(typed.type(), supertype)));
    }
}
