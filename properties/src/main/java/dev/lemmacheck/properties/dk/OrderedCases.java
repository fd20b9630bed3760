package dev.lemmacheck.properties.dk;

import dev.lemmacheck.algorithmic.dk.OrderedContext;
import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Mixture;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.generators.TermMaker;
import dev.lemmacheck.properties.common.DerivedCases;
import dev.lemmacheck.properties.common.Listed;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;

/** Cases that build the premises of the lemmas about ordered contexts. */
record OrderedCases(Profile profile) {
    /** What a variable that hides a monotype is instantiated against. */
    private enum Against {
        ITS_MONOTYPE,
        RELATED_TYPE
    }

    /** Judgments of every kind, about half of them with existential variables. */
    Cases judgments() {
        return alone(solvedJudgments());
    }

    /** The same, with solutions as a second part wherever they are known. */
    Cases solvedJudgments() {
        Cases hidden =
                profile.cases("monotypes hidden", (maker, size) -> hiding(maker).of(judgment(maker, size)));
        Cases nearMisses = profile.cases(
                "near miss, monotypes hidden",
                (maker, size) -> hiding(maker).slipping().of(judgment(maker.slipping(size / 2), size)));
        Cases mixed = Mixture.of(4, profile.judgments())
                .or(2, hidden)
                .or(3, nearMisses)
                .or(1, solvedInstantiations());
        return listed(isOrdered() ? Mixture.of(9, mixed).or(1, profile.worklists()) : mixed);
    }

    Cases typings() {
        return alone(
                profile.cases("monotypes hidden", (maker, size) -> hiding(maker).of(typing(maker, size))));
    }

    Cases instantiations() {
        return alone(solvedInstantiations());
    }

    /** A variable that hides a monotype, against a supertype or a subtype of that monotype. */
    Cases solvedInstantiations() {
        return listed(
                profile.cases("instantiation", (maker, size) -> instantiation(maker, size, Against.RELATED_TYPE)));
    }

    Cases monotypeInstantiations() {
        return alone(profile.cases(
                "instantiation to a monotype", (maker, size) -> instantiation(maker, size, Against.ITS_MONOTYPE)));
    }

    /** One monotype, hidden in two ways. */
    Cases monotypeSubtypings() {
        return listed(profile.cases("one monotype hidden twice", (maker, size) -> {
            Worklist context = typeVariables(maker);
            Type monotype = arrow(maker, context, size / 2);
            Worklist input = hiding(maker)
                    .of(context.push(new Judgment.Subtype(monotype, monotype)))
                    .first();
            return Case.of(
                    maker.dice().oneIn(8)
                            ? input
                            : input.rest().push(input.last().mapTypes(OrderedContext.of(input)::apply)));
        }));
    }

    Cases unappliedTypes() {
        return listed(profile.cases("type with a solved variable", (maker, size) -> {
            Worklist prefix = new OrderedContexts(maker).context(size / 2);
            Declaration solved = new Declaration.Solved(maker.existentialName(), maker.monotype(prefix, 5));
            Worklist context = prefix.push(solved);
            return Case.of(context.push(new Judgment.Subtype(
                    maker.mentioning(context, new Type.Ex(solved.name()), size / 3), maker.type(context, size / 4))));
        }));
    }

    Cases completions() {
        return profile.cases("context and completion", (maker, size) -> new OrderedContexts(maker).completion(size));
    }

    Cases parallelExtensions() {
        return profile.cases("two extensions", (maker, size) -> new OrderedContexts(maker).parallel(size / 2));
    }

    private boolean isOrdered() {
        return profile.language().has(Language.Form.ORDERED_CONTEXTS);
    }

    private Hiding hiding(Maker maker) {
        Hiding hiding = new Hiding(maker);
        return maker.dice().oneIn(4) ? hiding.slipping() : hiding;
    }

    private Case instantiation(Maker maker, int size, Against against) {
        Dice dice = maker.dice();
        Worklist context = typeVariables(maker);
        Type monotype = dice.oneIn(8) ? maker.monotype(context, 1) : arrow(maker, context, size / 2);
        boolean onLeft = dice.oneIn(2);
        Type other = monotype;
        if (against == Against.RELATED_TYPE) {
            other = onLeft ? maker.supertype(context, monotype) : maker.subtype(context, monotype);
        }
        Hiding hiding = hiding(maker);
        hiding.declare(context);
        Type type = hiding.hide(other);
        // Mostly a type with variables inside, for instantiation to reach.
        for (int tries = dice.below(4); tries > 0 && (type instanceof Type.Ex || type.equals(other)); tries--) {
            type = hiding.hide(other);
        }
        Type.Ex variable = dice.oneIn(3) ? hiding.unsolved(monotype) : hiding.early(monotype);
        return hiding.finish(onLeft ? new Judgment.Subtype(variable, type) : new Judgment.Subtype(type, variable));
    }

    private static Worklist typeVariables(Maker maker) {
        Worklist context = Worklist.EMPTY;
        for (int i = maker.dice().below(3); i > 0; i--) {
            context = context.push(new Declaration.TypeVar(maker.typeName(), Type.Extreme.TOP));
        }
        return context;
    }

    private static Type arrow(Maker maker, Worklist context, int size) {
        return new Type.Arrow(maker.monotype(context, size / 2), maker.monotype(context, size / 2));
    }

    private static Worklist judgment(Maker maker, int size) {
        return maker.dice().oneIn(3) ? subtyping(maker, size) : typing(maker, size);
    }

    private static Worklist subtyping(Maker maker, int size) {
        Worklist context = typeVariables(maker);
        Type middle = maker.type(context, size / 3);
        return context.push(new Judgment.Subtype(maker.subtype(context, middle), maker.supertype(context, middle)));
    }

    private static Worklist typing(Maker maker, int size) {
        Worklist context = maker.context(size / 4);
        int kind = maker.dice().below(5);
        if (kind == 0) {
            TermMaker terms = maker.terms(context);
            Type function = maker.function(
                    context, new Type.Arrow(maker.type(context, size / 6), maker.type(context, size / 6)));
            Optional<Worklist> application = terms.apply(context, function, size / 3)
                    .map(claim -> terms.context()
                            .push(new Judgment.Apply(function, claim.argument(), Continuation.End.DONE)));
            if (application.isPresent()) {
                return application.get();
            }
        }
        return kind < 3
                ? maker.checking(context, size * 2 / 3).checks()
                : maker.inferring(context, size * 2 / 3).infers();
    }

    /** With every small judgment over an ordered context as its listing. */
    private Cases listed(Cases drawn) {
        return new Listed(drawn, isOrdered() ? profile.worklists() : profile.judgments());
    }

    /** Without the solutions. */
    private Cases alone(Cases drawn) {
        return new FirstParts(listed(drawn));
    }

    private record FirstParts(Cases source) implements DerivedCases {
        @Override
        public Drawn draw(Dice dice, int size) {
            Drawn whole = source.draw(dice, size);
            return new Drawn(Case.of(whole.subject().first()), whole.how());
        }
    }
}
