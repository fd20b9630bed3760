package dev.lemmacheck.properties.fph;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.declarative.fph.Finding;
import dev.lemmacheck.declarative.fph.Relation;
import dev.lemmacheck.declarative.targets.AlgorithmW;
import dev.lemmacheck.generators.fph.BoxyTypes;
import dev.lemmacheck.generators.fph.Fragment;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Claim;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Printer;
import dev.lemmacheck.syntax.Size;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The lemmas that place FPH between Damas-Milner and System F. */
final class EmbeddingLemmas {
    /** Enough to enumerate the derivations of a term of a few nodes. */
    private static final int ENUMERATED_STEPS = 6_000;

    private static final int ENUMERATED_SIZE = 8;

    private EmbeddingLemmas() {}

    static Outcome systemFSoundness(TypingCase typing, FphReasoner reasoner) {
        return typing.unlessAtomic(reasoner.given(
                reasoner.rules().search(typing.judgment()),
                premise -> reasoner.conclude(
                        "System F does not derive it",
                        FphReasoner.PAPER.erase(premise.first()),
                        () -> "the erasure of " + shown(premise.first()))));
    }

    static Outcome extendsDamasMilner(TypingCase typing, FphReasoner reasoner) {
        Optional<Type> type = AlgorithmW.principal(typing.context(), typing.term())
                .flatMap(principal -> typing.written().isEmpty()
                        ? Optional.of(principal)
                        : typing.written()
                                .filter(BoxyTypes::isScheme)
                                .filter(scheme -> AlgorithmW.subsumes(principal, scheme)));
        return type.map(scheme -> typing.unlessAtomic(reasoner.concludeTyping(
                        "FPH does not derive it", Relation.TYPING, typing.context(), typing.term(), scheme)))
                .orElse(new Outcome.Vacuous("Damas-Milner does not derive it"));
    }

    /** The lazy search guesses no quantifier that the case does not have, so small terms go to the enumeration too. */
    static Outcome conservative(TypingCase typing, FphReasoner reasoner) {
        Worklist context = typing.context();
        Term term = typing.term();
        boolean schemes = context.entries().stream()
                .allMatch(
                        entry -> !(entry instanceof Declaration.Binding binding) || BoxyTypes.isScheme(binding.type()));
        if (!schemes || Fragment.has(term, part -> part instanceof Term.Anno || part instanceof Term.AnnotatedLam)) {
            return Outcomes.MISFIT;
        }
        Finding found = reasoner.rules().search(context.push(new Judgment.Infer(term, Continuation.End.DONE)));
        if (!(found instanceof Finding.Derived)
                && Size.in(FphCalculi.LANGUAGE).of(term) <= ENUMERATED_SIZE
                && reasoner.rules().enumerate(context, term, ENUMERATED_STEPS) instanceof Finding.Derived all) {
            found = new Finding.Derived(List.of(all.first()));
        }
        return typing.unlessAtomic(reasoner.given(
                found,
                premise -> AlgorithmW.principal(context, term).isPresent()
                        ? Outcome.HELD
                        : new Outcome.Falsified(
                                "Damas-Milner does not type it",
                                "Algorithm W fails, and FPH derives " + shown(premise.first()))));
    }

    static Outcome translation(TypingCase typing, FphReasoner reasoner) {
        if (Fragment.has(typing.term(), Term.Let.class::isInstance)) {
            return Outcomes.MISFIT;
        }
        Outcome outcome = inSystemF(typing, reasoner, premise -> {
            Finding translated = reasoner.rules().translate(premise.first());
            Outcome built = reasoner.conclude(
                    "the translation is ill typed", translated, () -> "the translation of " + shown(premise.first()));
            if (!(translated instanceof Finding.Derived derived)) {
                return built;
            }
            if (!Alpha.equal(Boxes.strip(derived.type()), premise.type())) {
                return new Outcome.Falsified(
                        "the translation has another type", "It derives " + shown(derived.first()));
            }
            // Only a derivation can bind the variables of an open annotation.
            Term term = termOf(derived);
            boolean closed = Terms.freeTypeVariables(term).stream()
                    .allMatch(name -> typing.context().rigid(name) != null);
            return closed
                    ? checks("the translation is ill typed", typing.context(), term, premise.type(), reasoner)
                    : built;
        });
        boolean lambdas =
                Fragment.has(typing.term(), part -> part instanceof Term.Lam || part instanceof Term.AnnotatedLam);
        return Outcomes.trivialIf(!lambdas, "the term has no lambda", outcome);
    }

    static Outcome applicative(TypingCase typing, FphReasoner reasoner) {
        if (Fragment.has(
                typing.term(),
                part -> part instanceof Term.Lam || part instanceof Term.AnnotatedLam || part instanceof Term.Let)) {
            return Outcomes.MISFIT;
        }
        return Outcomes.trivialIf(
                !Fragment.has(typing.term(), Term.App.class::isInstance),
                "the term has no application",
                inSystemF(
                        typing,
                        reasoner,
                        premise -> checks(
                                "FPH does not derive it",
                                typing.context(),
                                termOf(premise),
                                premise.type(),
                                reasoner)));
    }

    /**
     * Goes on with a checked derivation in Figure 4, of the term without its annotations. Whether there is one is
     * undecidable, so the case's annotations guide the way to it.
     */
    private static Outcome inSystemF(TypingCase typing, FphReasoner reasoner, Function<Finding.Derived, Outcome> rest) {
        Finding found = FphReasoner.PAPER.search(typing.judgment());
        if (found instanceof Finding.Derived guide) {
            return reasoner.given(FphReasoner.PAPER.erase(guide.first()), rest);
        }
        return found instanceof Finding.Impossible
                ? new Outcome.Vacuous("the annotations lead to no derivation in System F")
                : Outcomes.UNDECIDED;
    }

    private static Outcome checks(String cause, Worklist context, Term term, Type type, FphReasoner reasoner) {
        Worklist conclusion = context.push(new Judgment.Check(term, type));
        return reasoner.conclude(
                cause,
                reasoner.rules().search(conclusion),
                () -> Printer.ascii().print(conclusion));
    }

    private static Term termOf(Finding.Derived derived) {
        return ((Claim.Infers) derived.first().claim()).term();
    }

    private static String shown(Derivation derivation) {
        return Printer.ascii().print(derivation.context(), derivation.claim());
    }
}
