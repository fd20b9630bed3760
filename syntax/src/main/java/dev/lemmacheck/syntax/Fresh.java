package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/** Makes names that no declaration or term binder of a worklist has. Not for sharing between threads. */
@API(status = API.Status.STABLE)
public final class Fresh {
    private int highest;

    private Fresh() {}

    public static Fresh beyond(Worklist worklist) {
        Fresh fresh = new Fresh();
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            if (at.last() instanceof Declaration declaration) {
                fresh.avoid(declaration.name());
            } else if (at.last() instanceof Judgment judgment) {
                Parts.forEachTerm(judgment, fresh::avoidBinders);
                fresh.avoidBound(judgment);
            }
        }
        return fresh;
    }

    /** A new name that prints like {@code text}. */
    public Name name(String text) {
        return new Name(text, ++highest);
    }

    private void avoid(Name name) {
        highest = Math.max(highest, name.id());
    }

    private void avoidBound(Judgment judgment) {
        if (judgment instanceof Judgment.Bind bind) {
            avoid(bind.name());
            avoidBound(bind.body());
        } else if (judgment instanceof Judgment.Yielding yielding
                && yielding.then() instanceof Continuation.Pending pending) {
            avoidBound(pending.resume(Type.Base.UNIT));
        }
    }

    private void avoidBinders(Term term) {
        if (term instanceof Term.Lam lam) {
            avoid(lam.parameter());
        } else if (term instanceof Term.AnnotatedLam lam) {
            avoid(lam.parameter());
        } else if (term instanceof Term.TLam lam) {
            avoid(lam.variable());
        } else if (term instanceof Term.Let let) {
            avoid(let.name());
        }
        Parts.forEachSubterm(term, this::avoidBinders);
    }
}
