package dev.lemmacheck.generators;

import static dev.lemmacheck.syntax.Type.Extreme.TOP;

import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Entry;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Language;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Terms;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Types;
import dev.lemmacheck.syntax.Worklist;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One walk over every type and term of a case, from left to right and outside in. A subclass replaces some, and
 * the walk does not go into a replacement. A quantifier that a replacement leaves unused is dropped, where the
 * language does not allow it.
 */
@SuppressWarnings("ReferenceEquality") // Identity is how an unchanged part is recognised, and so shared.
abstract class Rewriter {
    private final boolean bounds;
    private final boolean unusedAllowed;

    Rewriter(Language language) {
        bounds = language.has(Language.Form.BOUNDS);
        unusedAllowed = language.has(Language.Form.UNUSED_QUANTIFIERS);
    }

    /** What to put for a type, or null to go into it. */
    @Nullable
    Type replace(Worklist scope, Type type) {
        return null;
    }

    /** What to put for a term, or null to go into it. */
    @Nullable
    Term replace(Worklist scope, Term term) {
        return null;
    }

    final Case rewrite(Case subject) {
        List<Worklist> parts = new ArrayList<>();
        for (Worklist part : subject.judgments()) {
            parts.add(worklist(part));
        }
        return new Case(parts);
    }

    private Worklist worklist(Worklist worklist) {
        if (worklist.isEmpty()) {
            return worklist;
        }
        Worklist scope = worklist(worklist.rest());
        Entry last = entry(scope, worklist.last());
        return scope == worklist.rest() && last == worklist.last() ? worklist : scope.push(last);
    }

    private Entry entry(Worklist scope, Entry entry) {
        if (entry instanceof Declaration.Binding binding) {
            Type type = type(scope, binding.type());
            return type == binding.type() ? entry : new Declaration.Binding(binding.name(), type);
        }
        if (entry instanceof Declaration.TypeVar variable) {
            Type bound = bound(scope, variable.bound());
            return bound == variable.bound() ? entry : new Declaration.TypeVar(variable.name(), bound);
        }
        if (entry instanceof Declaration.SubVar variable) {
            return new Declaration.SubVar(variable.name(), bound(scope, variable.bound()));
        }
        if (entry instanceof Declaration.Solved solved) {
            return new Declaration.Solved(solved.name(), type(scope, solved.solution()));
        }
        return entry instanceof Judgment judgment ? judgment(scope, judgment, false) : entry;
    }

    /** A continuation is walked as the judgment that it becomes, with its first type left {@code awaited}. */
    private Judgment judgment(Worklist scope, Judgment judgment, boolean awaited) {
        if (judgment instanceof Judgment.Subtype subtype) {
            return new Judgment.Subtype(first(scope, subtype.left(), awaited), type(scope, subtype.right()));
        }
        if (judgment instanceof Judgment.Check check) {
            return new Judgment.Check(term(scope, check.term()), type(scope, check.type()));
        }
        if (judgment instanceof Judgment.Infer infer) {
            return new Judgment.Infer(term(scope, infer.term()), then(scope, infer.then()));
        }
        if (judgment instanceof Judgment.Match match) {
            return new Judgment.Match(first(scope, match.type(), awaited), then(scope, match.then()));
        }
        if (judgment instanceof Judgment.Apply apply) {
            return new Judgment.Apply(
                    first(scope, apply.function(), awaited), term(scope, apply.argument()), then(scope, apply.then()));
        }
        if (judgment instanceof Judgment.TypeApply apply) {
            return new Judgment.TypeApply(
                    first(scope, apply.function(), awaited), type(scope, apply.argument()), then(scope, apply.then()));
        }
        Judgment.Bind bind = (Judgment.Bind) judgment;
        return new Judgment.Bind(
                bind.name(),
                first(scope, bind.type(), awaited),
                judgment(under(scope, bind.name()), bind.body(), false));
    }

    private Type first(Worklist scope, Type type, boolean awaited) {
        return awaited ? type : type(scope, type);
    }

    private Continuation then(Worklist scope, Continuation continuation) {
        return continuation instanceof Continuation.Pending pending
                ? Continuation.awaiting(judgment(scope, pending.resume(TOP), true))
                : continuation;
    }

    final Term term(Worklist scope, Term term) {
        Term replacement = replace(scope, term);
        if (replacement != null) {
            return replacement;
        }
        if (term instanceof Term.Var || term instanceof Term.Literal) {
            return term;
        }
        if (term instanceof Term.App app) {
            return new Term.App(term(scope, app.function()), term(scope, app.argument()));
        }
        if (term instanceof Term.Lam lam) {
            return new Term.Lam(lam.parameter(), term(under(scope, lam.parameter()), lam.body()));
        }
        if (term instanceof Term.AnnotatedLam lam) {
            Type type = type(scope, lam.type());
            return new Term.AnnotatedLam(
                    lam.parameter(),
                    type,
                    term(scope.push(new Declaration.Binding(lam.parameter(), type)), lam.body()));
        }
        if (term instanceof Term.Let let) {
            return new Term.Let(let.name(), term(scope, let.value()), term(under(scope, let.name()), let.body()));
        }
        if (term instanceof Term.TLam lam) {
            Type bound = bound(scope, lam.bound());
            Worklist inner = scope.push(new Declaration.TypeVar(lam.variable(), bound));
            return new Term.TLam(lam.variable(), bound, term(inner, lam.body()), type(inner, lam.type()));
        }
        return Terms.map(term, type -> type(scope, type), part -> term(scope, part));
    }

    private static Worklist under(Worklist scope, Name variable) {
        return scope.push(new Declaration.Binding(variable, Type.Base.UNIT));
    }

    private Type type(Worklist scope, Type type) {
        Type replacement = replace(scope, type);
        if (replacement != null) {
            return replacement;
        }
        if (type instanceof Type.Arrow arrow) {
            Type from = type(scope, arrow.from());
            Type to = type(scope, arrow.to());
            return from == arrow.from() && to == arrow.to() ? type : new Type.Arrow(from, to);
        }
        if (type instanceof Type.Forall forall) {
            Type bound = bound(scope, forall.bound());
            Type body = type(scope.push(new Declaration.TypeVar(forall.variable(), bound)), forall.body());
            if (bound == forall.bound() && body == forall.body()) {
                return type;
            }
            return unusedAllowed || Types.mentions(body, new Type.Var(forall.variable()))
                    ? new Type.Forall(forall.variable(), bound, body)
                    : body;
        }
        if (type instanceof Type.Con con) {
            List<Type> arguments = new ArrayList<>();
            con.arguments().forEach(argument -> arguments.add(type(scope, argument)));
            return new Type.Con(con.name(), arguments);
        }
        return type;
    }

    private Type bound(Worklist scope, Type bound) {
        return bounds ? type(scope, bound) : bound;
    }
}
