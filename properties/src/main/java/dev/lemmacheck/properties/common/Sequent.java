package dev.lemmacheck.properties.common;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One premise of a lemma: a judgment under a context of the declarative system. */
@API(status = API.Status.INTERNAL)
public record Sequent<J extends Judgment>(Worklist context, J judgment) {
    /** The part as a sequent, if it is one judgment of this form under declarative declarations. */
    static <J extends Judgment> @Nullable Sequent<J> of(Worklist part, Class<J> form) {
        if (part.isEmpty() || !form.isInstance(part.last())) {
            return null;
        }
        boolean declarative = part.rest().entries().stream()
                .allMatch(entry -> entry instanceof Declaration.Rigid || entry instanceof Declaration.Binding);
        return declarative ? new Sequent<>(part.rest(), form.cast(part.last())) : null;
    }

    /** The case as a sequent, if it has one part, and that is one. */
    public static <J extends Judgment> @Nullable Sequent<J> only(Case subject, Class<J> form) {
        return subject.judgments().size() == 1 ? of(subject.first(), form) : null;
    }

    /** The term of a case {@code G |- e =>}. */
    public static Optional<Term> inferredTerm(Case subject) {
        return Optional.ofNullable(only(subject, Judgment.Infer.class))
                .map(Sequent::judgment)
                .filter(infer -> infer.then() == Continuation.End.DONE)
                .map(Judgment.Infer::term);
    }

    public Worklist worklist() {
        return context.push(judgment);
    }

    /** Whether a judgment about types alone means the same under both contexts. */
    public boolean sharesTypeVariables(Sequent<?> other) {
        return Contexts.same(Contexts.typeVariables(context), Contexts.typeVariables(other.context));
    }
}
