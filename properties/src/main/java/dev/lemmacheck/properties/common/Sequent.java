package dev.lemmacheck.properties.common;

import dev.lemmacheck.properties.Check;
import dev.lemmacheck.properties.Outcome;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Worklist;
import org.jspecify.annotations.Nullable;

/** One premise of a lemma: a judgment under a context of the declarative system. */
public record Sequent<J extends Judgment>(Worklist context, J judgment) {
    /** What a check answers to a case that is no instance of its lemma. */
    public static final Outcome MISFIT = new Outcome.Vacuous("the case does not have the lemma's form");

    /** The check of a lemma with one premise. */
    @FunctionalInterface
    public interface One<J extends Judgment> {
        Outcome test(Sequent<J> premise, Reasoner reasoner);
    }

    /** The check of a lemma with two premises. */
    @FunctionalInterface
    public interface Two<J extends Judgment, K extends Judgment> {
        Outcome test(Sequent<J> first, Sequent<K> second, Reasoner reasoner);
    }

    /** Hands on the cases that are one judgment of this form. */
    public static <J extends Judgment> Check one(Class<J> form, One<J> check) {
        return (subject, trial) -> {
            Sequent<J> premise = subject.judgments().size() == 1 ? of(subject.first(), form) : null;
            return premise == null ? MISFIT : check.test(premise, new Reasoner(trial));
        };
    }

    /** Hands on the cases that are two judgments of these forms. */
    public static <J extends Judgment, K extends Judgment> Check two(
            Class<J> firstForm, Class<K> secondForm, Two<J, K> check) {
        return (subject, trial) -> {
            if (subject.judgments().size() != 2) {
                return MISFIT;
            }
            Sequent<J> first = of(subject.first(), firstForm);
            Sequent<K> second = of(subject.judgments().get(1), secondForm);
            return first == null || second == null ? MISFIT : check.test(first, second, new Reasoner(trial));
        };
    }

    private static <J extends Judgment> @Nullable Sequent<J> of(Worklist part, Class<J> form) {
        if (part.isEmpty() || !form.isInstance(part.last())) {
            return null;
        }
        boolean declarative = part.rest().entries().stream()
                .allMatch(entry -> entry instanceof Declaration.Rigid || entry instanceof Declaration.Binding);
        return declarative ? new Sequent<>(part.rest(), form.cast(part.last())) : null;
    }

    public Worklist worklist() {
        return context.push(judgment);
    }

    /** Whether a judgment about types alone means the same under both contexts. */
    public boolean sharesTypeVariables(Sequent<?> other) {
        return Contexts.same(Contexts.typeVariables(context), Contexts.typeVariables(other.context));
    }
}
