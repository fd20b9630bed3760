package dev.lemmacheck.properties.elementary;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;

/** Lemma 10: a subtype variable can be made a type variable. */
final class VariableSwap implements Check {
    static Property property(Profile profile) {
        return new Property(
                "variable-swap",
                "Lemma 10",
                "If G[~a] |- A <: B, then G[a] |- [a/~a]A <: [a/~a]B.",
                Expectation.HOLDS,
                profile.cases("subtyping with a subtype variable", VariableSwap::draw),
                new VariableSwap());
    }

    private static Case draw(Maker maker, int size) {
        Type.Var variable = new Type.Var(maker.typeName());
        List<Entry> entries = new ArrayList<>(maker.context(size / 4).entries());
        entries.add(maker.dice().below(entries.size() + 1), new Declaration.SubVar(variable.name(), Type.Extreme.TOP));
        Worklist context = Worklist.of(entries);
        Type type = maker.mentioning(context, variable, size / 3 + 1);
        return Case.of(context.push(
                maker.dice().oneIn(2)
                        ? new Judgment.Subtype(type, maker.properSupertype(context, type))
                        : new Judgment.Subtype(maker.properSubtype(context, type), type)));
    }

    @Override
    public Outcome test(Case subject, Trial trial) {
        Worklist input = subject.first();
        if (input.isEmpty()
                || !(input.last() instanceof Judgment.Subtype judgment)
                || input.entries().stream().anyMatch(Declaration.ExVar.class::isInstance)) {
            return new Outcome.Vacuous("not a declarative subtyping judgment");
        }
        Worklist premise = input.context().push(judgment);
        List<Worklist> conclusions = swaps(premise, new Type.Arrow(judgment.left(), judgment.right()));
        if (conclusions.isEmpty() || Alpha.equal(judgment.left(), judgment.right())) {
            return new Outcome.Vacuous("not two different types with a subtype variable");
        }
        Reasoner reasoner = new Reasoner(trial);
        return reasoner.given(
                List.of(premise),
                () -> Outcomes.all(conclusions.stream()
                        .map(swapped -> reasoner.conclude("not derivable with a type variable", swapped))
                        .toList()));
    }

    /** The worklist with one subtype variable made a type variable, for each that the type mentions. */
    private static List<Worklist> swaps(Worklist worklist, Type type) {
        List<Worklist> swaps = new ArrayList<>();
        for (Name name : Types.freeRigid(type)) {
            if (worklist.rigid(name) instanceof Declaration.SubVar swapped) {
                List<Entry> entries = new ArrayList<>(worklist.entries());
                entries.set(entries.indexOf(swapped), new Declaration.TypeVar(name, swapped.bound()));
                swaps.add(Worklist.of(entries));
            }
        }
        return swaps;
    }
}
