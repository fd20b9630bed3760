package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/** Makes names that no declaration or term binder of a worklist has. Not for sharing between threads. */
@API(status = API.Status.STABLE)
public final class Fresh {
    private int highest;

    private Fresh() {}

    /** A source of names that differ from each other, and from those that the worklist declares or its terms bind. */
    public static Fresh beyond(Worklist worklist) {
        Fresh fresh = new Fresh();
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            fresh.avoidIn(at.last());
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

    private void avoidIn(Entry entry) {
        if (entry instanceof Declaration.Binding binding) {
            avoid(binding.name());
        } else if (entry instanceof Declaration.TypeVar variable) {
            avoid(variable.name());
        } else if (entry instanceof Judgment.Check check) {
            avoidIn(check.term());
        } else if (entry instanceof Judgment.Infer infer) {
            avoidIn(infer.term());
            avoidIn(infer.then());
        } else if (entry instanceof Judgment.Apply apply) {
            avoidIn(apply.argument());
            avoidIn(apply.then());
        } else if (entry instanceof Judgment.Match match) {
            avoidIn(match.then());
        } else if (entry instanceof Judgment.TypeApply apply) {
            avoidIn(apply.then());
        } else if (entry instanceof Judgment.Bind bind) {
            avoid(bind.name());
            avoidIn(bind.body());
        } else if (!(entry instanceof Judgment.Subtype)) {
            avoid(((Declaration) entry).name());
        }
    }

    private void avoidIn(Continuation continuation) {
        if (continuation != Continuation.End.DONE) {
            avoidIn(((Continuation.Pending) continuation).resume(Type.Base.UNIT));
        }
    }

    private void avoidIn(Term term) {
        if (term instanceof Term.App app) {
            avoidIn(app.function());
            avoidIn(app.argument());
        } else if (term instanceof Term.Lam lam) {
            avoid(lam.parameter());
            avoidIn(lam.body());
        } else if (term instanceof Term.Anno anno) {
            avoidIn(anno.term());
        } else if (term instanceof Term.TApp app) {
            avoidIn(app.term());
        } else if (term instanceof Term.TLam lam) {
            avoid(lam.variable());
            avoidIn(lam.body());
        } else if (term instanceof Term.AnnotatedLam lam) {
            avoid(lam.parameter());
            avoidIn(lam.body());
        } else if (term instanceof Term.Let let) {
            avoid(let.name());
            avoidIn(let.value());
            avoidIn(let.body());
        } else if (term instanceof Term.Con con) {
            con.arguments().forEach(this::avoidIn);
        }
    }
}
