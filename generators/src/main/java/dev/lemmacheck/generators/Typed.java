package dev.lemmacheck.generators;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import org.apiguardian.api.API;

/** A term with its type, in a context that declares all that they mention. */
@API(status = STABLE)
public record Typed(Worklist context, Term term, Type type) {
    /** {@code context |- term <= type}. */
    public Worklist checks() {
        return context.push(new Judgment.Check(term, type));
    }

    /** {@code context |- term =>}. */
    public Worklist infers() {
        return context.push(new Judgment.Infer(term, Continuation.End.DONE));
    }
}
