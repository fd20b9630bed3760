package dev.lemmacheck.properties.bounded;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.generators.Profile;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Property;
import dev.lemmacheck.properties.common.Contexts;
import dev.lemmacheck.properties.common.Drafts;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.WellFormed;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Lemma 3.5: what can be done with a type can be done with its subtypes. The case is {@code G |- A |>} or
 * {@code G |- A @@ B =>>}, and {@code G |- A' <: A}.
 */
final class EliminationSubsumption {
    private EliminationSubsumption() {}

    static Property matching(Profile profile) {
        return new Lemma(
                        "matching-subsumption",
                        "Lemma 3.5 (1)",
                        "If G |- A |> B -> C and G |- A' <: A, then G |- A' |> B' -> C' for some B' and C' with G |- B' -> C' <: B -> C.",
                        profile)
                .onTwo(
                        Judgment.Match.class,
                        Judgment.Subtype.class,
                        check(Judgment.Match::type, "the subtype matches no smaller arrow"),
                        (maker, size) -> maker.dice().oneIn(2)
                                ? draw(maker, size, EliminationSubsumption::match)
                                : matchBelowBound(maker, size));
    }

    static Property typeApplication(Profile profile) {
        return new Lemma(
                        "type-application-subsumption",
                        "Lemma 3.5 (2)",
                        "If G |- A @@ B =>> C and G |- A' <: A, then G |- A' @@ B =>> C' for some C' with G |- C' <: C.",
                        profile)
                .onTwo(
                        Judgment.TypeApply.class,
                        Judgment.Subtype.class,
                        check(Judgment.TypeApply::function, "applying the subtype yields no smaller type"),
                        (maker, size) -> maker.dice().oneIn(2)
                                ? draw(maker, size, EliminationSubsumption::typeApply)
                                : applyBelowBound(maker, size));
    }

    private static <J extends Judgment.Yielding> Lemma.Two<J, Judgment.Subtype> check(
            Function<J, Type> subject, String cause) {
        return (use, subtyping, reasoner) -> {
            Type upper = subject.apply(use.judgment());
            Type lower = subtyping.judgment().left();
            if (!use.sharesTypeVariables(subtyping)
                    || !Alpha.equal(upper, subtyping.judgment().right())
                    || !WellFormed.is(use.context().push(again(use.judgment(), lower, upper)), reasoner.language())) {
                return Outcomes.MISFIT;
            }
            Outcome outcome = reasoner.given(
                    List.of(subtyping.worklist()),
                    () -> reasoner.givenResult(
                            use.worklist(),
                            result -> reasoner.conclude(
                                    cause, use.context().push(again(use.judgment(), lower, result)))));
            return Outcomes.trivialIf(Alpha.equal(lower, upper), "the two types are the same", outcome);
        };
    }

    /** The same use of another type, with a result below the given one. */
    private static Judgment again(Judgment use, Type type, Type result) {
        Continuation below = new Continuation.ThenSubtype(result);
        return use instanceof Judgment.TypeApply apply
                ? new Judgment.TypeApply(type, apply.argument(), below)
                : new Judgment.Match(type, below);
    }

    /** Builds a derivable use of a type, if it has one. */
    @FunctionalInterface
    private interface Use {
        Optional<Judgment> of(Maker maker, Worklist context, Type type);
    }

    private static Optional<Judgment> match(Maker maker, Worklist context, Type type) {
        return maker.match(context, type).map(arrow -> new Judgment.Match(type, Drafts.steering(maker, arrow)));
    }

    private static Optional<Judgment> typeApply(Maker maker, Worklist context, Type type) {
        return maker.typeApplication(context, type)
                .map(claim -> new Judgment.TypeApply(type, claim.argument(), Continuation.End.DONE));
    }

    private static Case draw(Maker maker, int size, Use use) {
        Worklist context = typeVariables(maker, size);
        // Ends soon: about half of the types drawn have a use.
        while (true) {
            Judgment.Subtype subtyping =
                    Drafts.around(maker, context, () -> eliminable(maker, context, 2 + Drafts.share(maker, size, 6)));
            Optional<Judgment> used = use.of(maker, context, subtyping.right());
            if (used.isPresent()) {
                return Case.of(context.push(used.get()), context.push(subtyping));
            }
        }
    }

    /**
     * The proof's case of two quantifiers, at an argument that takes a derivation of its own to lie below the bound.
     * Starting from a type, as {@link #draw} does, finds only arguments that are plainly below it.
     */
    private static Case applyBelowBound(Maker maker, int size) {
        BoundedVariable variable = BoundedVariable.draft(maker, typeVariables(maker, size), size);
        Judgment.Subtype subtyping = variable.quantifiedArrows(maker, size);
        Judgment use =
                new Judgment.TypeApply(subtyping.right(), variable.chain().lower(), Continuation.End.DONE);
        return Case.of(variable.before().push(use), variable.before().push(subtyping));
    }

    /** Likewise. Matching guesses only monotypes, so a type variable may have to stand for the type below the bound. */
    private static Case matchBelowBound(Maker maker, int size) {
        BoundedVariable variable = BoundedVariable.draft(maker, typeVariables(maker, size), size);
        Worklist context = variable.before();
        Type instance = variable.chain().lower();
        if (!maker.profile().isMonotype(context, instance)) {
            Name name = maker.typeName();
            context = context.push(new Declaration.TypeVar(name, instance));
            instance = new Type.Var(name);
        }
        Judgment.Subtype subtyping = variable.quantifiedArrows(maker, size);
        Type arrow = ((Type.Forall) subtyping.right()).open(instance);
        Worklist use = context.push(new Judgment.Match(subtyping.right(), new Continuation.ThenSubtype(arrow)));
        return maker.profile().isMonotype(context, instance)
                ? Case.of(use, context.push(subtyping))
                : draw(maker, size, EliminationSubsumption::match);
    }

    /** Typing judgments may not mention a subtype variable, so the context has none. */
    private static Worklist typeVariables(Maker maker, int size) {
        return Contexts.typeVariables(maker.context(size / 3));
    }

    /** A variable, a quantified type or any type. */
    private static Type eliminable(Maker maker, Worklist context, int size) {
        if (!context.isEmpty() && maker.dice().oneIn(3)) {
            return new Type.Var(((Declaration) maker.dice().pick(context.entries())).name());
        }
        return maker.dice().oneIn(3) ? maker.type(context, size) : maker.quantified(context, size);
    }
}
