package dev.lemmacheck.properties.common;

import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Substitution;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Subtyping survives impredicative instantiation, in a calculus without bounds. The case is {@code G |- A <: B}, and
 * {@code G |- C <: C} to name a well-formed C. It is tried at the outer quantifiers and at each subtype variable.
 */
@API(status = API.Status.INTERNAL)
public final class Stability {
    private static final String OF_QUANTIFIERS =
            "If G |- forall a. A <: forall a. B and G |- C is well formed, then G |- [C/a]A <: [C/a]B.";
    private static final String OF_VARIABLES =
            " If G |- A <: B and G |- C is well formed, then G |- [C/~a]A <: [C/~a]B.";

    private Stability() {}

    public static Property property(String source, Profile profile) {
        return new Lemma(
                        "stability",
                        source,
                        OF_QUANTIFIERS + (profile.language().has(SUBTYPE_VARIABLES) ? OF_VARIABLES : ""),
                        profile)
                .onTwo(Judgment.Subtype.class, Judgment.Subtype.class, Stability::test, Stability::draw);
    }

    private static Outcome test(Sequent<Judgment.Subtype> premise, Sequent<Judgment.Subtype> named, Reasoner reasoner) {
        Type c = named.judgment().left();
        List<Judgment> instances = instances(premise, c);
        if (!premise.sharesTypeVariables(named)
                || !Alpha.equal(c, named.judgment().right())
                || instances.isEmpty()) {
            return Outcomes.MISFIT;
        }
        Outcome outcome = reasoner.given(
                List.of(premise.worklist()),
                () -> Outcomes.all(instances.stream()
                        .map(instance -> reasoner.conclude(
                                "an instance is not derivable",
                                premise.context().push(instance)))
                        .toList()));
        return Outcomes.trivialIf(
                Alpha.equal(premise.judgment().left(), premise.judgment().right()),
                "the two types are the same",
                outcome);
    }

    /** What C for the outer quantifiers gives, and what C for each subtype variable does. */
    private static List<Judgment> instances(Sequent<Judgment.Subtype> premise, Type c) {
        Judgment.Subtype judgment = premise.judgment();
        List<Judgment> instances = new ArrayList<>();
        if (judgment.left() instanceof Type.Forall a && judgment.right() instanceof Type.Forall b) {
            instances.add(new Judgment.Subtype(a.open(c), b.open(c)));
        }
        for (Name name : Types.freeRigid(new Type.Arrow(judgment.left(), judgment.right()))) {
            if (premise.context().rigid(name) instanceof Declaration.SubVar) {
                instances.add(judgment.mapTypes(type -> Substitution.apply(type, new Type.Var(name), c)));
            }
        }
        return instances;
    }

    private static Case draw(Maker maker, int size) {
        Worklist start = Drafts.variables(maker, Worklist.EMPTY, size / 8);
        int budget = 1 + Drafts.share(maker, size, 5);
        if (maker.profile().language().has(SUBTYPE_VARIABLES) && maker.dice().oneIn(2)) {
            Type.Var variable = new Type.Var(maker.typeName());
            Worklist context =
                    Drafts.variables(maker, start.push(new Declaration.SubVar(variable.name(), Type.Extreme.TOP)), 0);
            return parts(
                    maker,
                    context,
                    Drafts.around(maker, context, () -> maker.mentioning(context, variable, budget)),
                    size);
        }
        Judgment.Subtype quantified = Drafts.prefer(
                () -> Drafts.around(maker, start, () -> maker.quantified(start, 2 + budget)),
                draft -> draft.left() instanceof Type.Forall && draft.right() instanceof Type.Forall);
        return parts(maker, start, quantified, size);
    }

    private static Case parts(Maker maker, Worklist context, Judgment.Subtype premise, int size) {
        Type c = maker.type(context, Drafts.share(maker, size, 6));
        return Case.of(context.push(premise), context.push(new Judgment.Subtype(c, c)));
    }
}
