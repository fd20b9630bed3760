package dev.lemmacheck.properties.fph;

import dev.lemmacheck.declarative.fph.FphSpecification;
import dev.lemmacheck.generators.fph.BoxyTypes;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.properties.common.Outcomes;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Fresh;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A judgment {@code e =>} or {@code e <= A}, as the premise of a lemma. */
record TypingCase(Worklist judgment, Term term, Optional<Type> written) {
    static Optional<TypingCase> of(Worklist judgment) {
        if (!FphSpecification.isPlain(judgment) || !Quantifiers.allUsed(judgment)) {
            return Optional.empty();
        }
        if (judgment.last() instanceof Judgment.Check goal) {
            return Optional.of(new TypingCase(judgment, goal.term(), Optional.of(goal.type())));
        }
        return judgment.last() instanceof Judgment.Infer goal
                ? Optional.of(new TypingCase(judgment, goal.term(), Optional.empty()))
                : Optional.empty();
    }

    Worklist context() {
        return judgment.rest();
    }

    /** Goes on with the boxy type that the case writes, or else with one that Figure 2 gives the term. */
    Outcome withType(FphReasoner reasoner, Function<Type, Outcome> rest) {
        return written.map(type -> rest.apply(BoxyTypes.read(type)))
                .orElseGet(() -> reasoner.given(reasoner.rules().search(judgment), found -> rest.apply(found.type())));
    }

    /** Likewise, with the type's leading quantifiers declared in the context. */
    Outcome withRho(FphReasoner reasoner, BiFunction<Worklist, Type, Outcome> rest) {
        return withType(reasoner, type -> {
            Fresh fresh = Fresh.beyond(judgment);
            Worklist context = context();
            Type body = type;
            while (body instanceof Type.Forall forall) {
                Name name = fresh.name(forall.variable().text());
                context = context.push(new Declaration.TypeVar(name, Type.Extreme.TOP));
                body = forall.open(new Type.Var(name));
            }
            return rest.apply(context, body);
        });
    }

    /** A variable or a literal earns no pass. */
    Outcome unlessAtomic(Outcome outcome) {
        return Outcomes.trivialIf(
                term instanceof Term.Var || term instanceof Term.Literal, "the term is an atom", outcome);
    }
}
