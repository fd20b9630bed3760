package dev.lemmacheck.generators.structure;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One walk over the types and terms of a case, from left to right and outside in. A subclass replaces some, and
 * the walk does not go into a replacement. A quantifier that a replacement leaves unused is dropped, where the
 * language does not allow it.
 */
@SuppressWarnings("ReferenceEquality") // Identity is how an unchanged part is recognised, and so shared.
abstract class Rewriter {
    private final Vocabulary vocabulary;

    Rewriter(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** What to put for a type, or null to go into it. */
    abstract @Nullable Type replace(Type type);

    /** What to put for a term, or null to go into it. */
    abstract @Nullable Term replace(Term term);

    final Case rewrite(Case subject) {
        List<Worklist> parts = subject.judgments();
        if (parts.size() == 1) {
            return new Case(List.of(worklist(parts.get(0))));
        }
        return new Case(parts.stream().map(this::worklist).toList());
    }

    private Worklist worklist(Worklist worklist) {
        if (worklist.isEmpty()) {
            return worklist;
        }
        Worklist rest = worklist(worklist.rest());
        Entry last = entry(worklist.last());
        return rest == worklist.rest() && last == worklist.last() ? worklist : rest.push(last);
    }

    private Entry entry(Entry entry) {
        if (entry instanceof Declaration.Binding binding) {
            Type type = type(binding.type());
            return type == binding.type() ? entry : new Declaration.Binding(binding.name(), type);
        }
        if (entry instanceof Declaration.TypeVar variable) {
            Type bound = bound(variable.bound());
            return bound == variable.bound() ? entry : new Declaration.TypeVar(variable.name(), bound);
        }
        if (entry instanceof Judgment.Subtype subtype) {
            Type left = type(subtype.left());
            Type right = type(subtype.right());
            return left == subtype.left() && right == subtype.right() ? entry : new Judgment.Subtype(left, right);
        }
        if (entry instanceof Judgment.Check check) {
            Term term = term(check.term());
            Type type = type(check.type());
            return term == check.term() && type == check.type() ? entry : new Judgment.Check(term, type);
        }
        if (entry instanceof Judgment.Infer infer) {
            Term term = term(infer.term());
            Continuation then = then(infer.then());
            return term == infer.term() && then == infer.then() ? entry : new Judgment.Infer(term, then);
        }
        if (entry instanceof Judgment.Match match) {
            return new Judgment.Match(type(match.type()), then(match.then()));
        }
        if (entry instanceof Judgment.Apply apply) {
            return new Judgment.Apply(type(apply.function()), term(apply.argument()), then(apply.then()));
        }
        if (entry instanceof Judgment.TypeApply apply) {
            return new Judgment.TypeApply(type(apply.function()), type(apply.argument()), then(apply.then()));
        }
        if (entry instanceof Judgment.Bind bind) {
            return new Judgment.Bind(bind.name(), type(bind.type()), (Judgment) entry(bind.body()));
        }
        return entry.mapTypes(entry instanceof Declaration.SubVar ? this::bound : this::type);
    }

    private Continuation then(Continuation continuation) {
        if (continuation instanceof Continuation.ThenSubtype subtype) {
            return new Continuation.ThenSubtype(type(subtype.right()));
        }
        if (continuation instanceof Continuation.ThenMatch match) {
            return new Continuation.ThenMatch(then(match.then()));
        }
        if (continuation instanceof Continuation.ThenApply apply) {
            return new Continuation.ThenApply(term(apply.argument()), then(apply.then()));
        }
        if (continuation instanceof Continuation.ThenTypeApply apply) {
            return new Continuation.ThenTypeApply(type(apply.argument()), then(apply.then()));
        }
        return continuation instanceof Continuation.ThenBind bind
                ? new Continuation.ThenBind(bind.name(), (Judgment) entry(bind.body()))
                : continuation;
    }

    private Term term(Term term) {
        Term replacement = replace(term);
        if (replacement != null) {
            return replacement;
        }
        if (term instanceof Term.App app) {
            return new Term.App(term(app.function()), term(app.argument()));
        }
        if (term instanceof Term.TLam lam) {
            return new Term.TLam(lam.variable(), bound(lam.bound()), term(lam.body()), type(lam.type()));
        }
        return Terms.map(term, this::type, this::term);
    }

    private Type type(Type type) {
        Type replacement = replace(type);
        if (replacement != null) {
            return replacement;
        }
        if (type instanceof Type.Arrow arrow) {
            Type from = type(arrow.from());
            Type to = type(arrow.to());
            return from == arrow.from() && to == arrow.to() ? type : new Type.Arrow(from, to);
        }
        if (type instanceof Type.Forall forall) {
            Type bound = bound(forall.bound());
            Type body = type(forall.body());
            if (bound == forall.bound() && body == forall.body()) {
                return type;
            }
            return vocabulary.allowsQuantifier(forall.variable(), body)
                    ? new Type.Forall(forall.variable(), bound, body)
                    : body;
        }
        return type instanceof Type.Con con ? Children.map(con, this::type) : type;
    }

    private Type bound(Type bound) {
        return vocabulary.has(Language.Form.BOUNDS) ? type(bound) : bound;
    }
}
