package dev.lemmacheck.properties.fph;

import static dev.lemmacheck.declarative.fph.Relation.SYNTAX_DIRECTED;
import static dev.lemmacheck.declarative.fph.Relation.TYPING;
import static dev.lemmacheck.declarative.fph.Relation.TYPING_WITH_INSTANCE;

import dev.lemmacheck.declarative.fph.Boxes;
import dev.lemmacheck.declarative.fph.Finding;
import dev.lemmacheck.declarative.fph.Relation;
import dev.lemmacheck.generators.fph.BoxyTypes;
import dev.lemmacheck.generators.fph.Fragment;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.Trial;
import dev.lemmacheck.properties.common.Lemma;
import dev.lemmacheck.properties.common.Reasoner;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import java.util.Optional;

/** The lemmas in which boxes count. A case {@code e <= A} says that e has exactly A, where {@code Box B} is a box. */
final class TypingLemmas {
    private TypingLemmas() {}

    static Outcome unboxing(TypingCase typing, Inquiry inquiry) {
        return typing.withType(inquiry, type -> {
            Type scheme = Boxes.strip(type);
            if (!Boxes.isBox(type) || !(scheme instanceof Type.Forall) || !BoxyTypes.isScheme(scheme)) {
                return Lemma.MISFIT;
            }
            return inquiry.given(
                    inquiry.rules().derive(TYPING, typing.context(), typing.term(), type),
                    premise -> inquiry.concludeTyping(
                            "the box cannot be removed", TYPING, typing.context(), typing.term(), scheme));
        });
    }

    /** A derivation of the let has the lemma's two premises. */
    static Outcome letInlining(TypingCase typing, Inquiry inquiry) {
        if (!(typing.term() instanceof Term.Let let) || !Fragment.isThePapers(typing.judgment())) {
            return Lemma.MISFIT;
        }
        Term inlined = Terms.substitute(let.body(), let.name(), let.value());
        Outcome outcome = typing.withType(
                inquiry,
                type -> inquiry.given(
                        inquiry.rules().derive(TYPING, typing.context(), let, type),
                        premise -> inquiry.concludeTyping(
                                "inlining loses the type", TYPING, typing.context(), inlined, type)));
        boolean trivial = !Terms.free(let.body()).contains(let.name()) || let.body() instanceof Term.Var;
        return Reasoner.trivialIf(trivial, "the body is the variable, or does not use it", outcome);
    }

    static Outcome specificationsAgree(TypingCase typing, Inquiry inquiry) {
        Worklist context = typing.context();
        Term term = typing.term();
        return typing.unlessAtomic(typing.withType(inquiry, type -> {
            if (inquiry.heard(inquiry.rules().derive(TYPING, context, term, type)) instanceof Finding.Derived) {
                return inquiry.concludeTyping("only Figure 2 derives it", TYPING_WITH_INSTANCE, context, term, type);
            }
            return inquiry.given(
                    inquiry.rules().derive(TYPING_WITH_INSTANCE, context, term, type),
                    premise -> inquiry.concludeTyping("only Figure 6 derives it", TYPING, context, term, type));
        }));
    }

    static Outcome directedSoundness(TypingCase typing, Inquiry inquiry) {
        return typing.unlessAtomic(typing.withRho(
                inquiry,
                (context, type) -> inquiry.given(
                        inquiry.rules().derive(SYNTAX_DIRECTED, context, typing.term(), type),
                        premise -> inquiry.concludeTyping(
                                "only Figure 7 derives it",
                                TYPING_WITH_INSTANCE,
                                context,
                                typing.term(),
                                premise.type()))));
    }

    static Outcome directedCompleteness(TypingCase typing, Inquiry inquiry) {
        return typing.unlessAtomic(typing.withRho(
                inquiry,
                (context, type) -> inquiry.given(
                        inquiry.rules().derive(TYPING_WITH_INSTANCE, context, typing.term(), type),
                        premise -> inquiry.concludeTyping(
                                "only Figure 6 derives it", SYNTAX_DIRECTED, context, typing.term(), type))));
    }

    /** The second part, {@code S2 <: S1}, makes the stronger context: it has S2 wherever the first has S1. */
    static Outcome strengthening(Case subject, Trial trial) {
        Optional<TypingCase> first = TypingCase.of(subject.first());
        List<Judgment.Subtype> changes = RelationLemmas.goals(
                subject.judgments().subList(1, subject.judgments().size()));
        if (first.isEmpty() || changes.size() != 1) {
            return Lemma.MISFIT;
        }
        TypingCase typing = first.get();
        Judgment.Subtype change = changes.get(0);
        Inquiry inquiry = new Inquiry(trial);
        Outcome outcome = typing.withRho(inquiry, (context, type) -> {
            Worklist stronger = context.mapTypes(old -> Alpha.equal(old, change.right()) ? change.left() : old);
            if (!Quantifiers.allUsed(stronger)) {
                return Lemma.MISFIT;
            }
            return inquiry.given(
                    inquiry.rules().relate(Relation.DM_INSTANCE, change.left(), change.right()),
                    related -> inquiry.given(
                            inquiry.rules().derive(SYNTAX_DIRECTED, context, typing.term(), type),
                            premise -> inquiry.concludeTyping(
                                    "a stronger context loses the type",
                                    SYNTAX_DIRECTED,
                                    stronger,
                                    typing.term(),
                                    premise.type())));
        });
        boolean matters = !Alpha.equal(change.left(), change.right())
                && Terms.free(typing.term()).stream()
                        .map(typing.context()::typeOf)
                        .anyMatch(type -> type != null && Alpha.equal(type, change.right()));
        return Reasoner.trivialIf(!matters, "no variable of the term changes", outcome);
    }
}
