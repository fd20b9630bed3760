package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Continuation.Pending;
import dev.lemmacheck.syntax.Type.Forall;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One walk over syntax that gives every binder and declaration the name that a {@link Policy} picks. */
final class BinderWalk {
    /** Picks names. It must not pick one that would capture. */
    @FunctionalInterface
    interface Policy {
        Name rename(NameSpace space, Name old, @Nullable RenamedBinder scope);
    }

    private final Policy policy;

    BinderWalk(Policy policy) {
        this.policy = policy;
    }

    Worklist worklist(Worklist worklist) {
        Worklist result = Worklist.EMPTY;
        RenamedBinder scope = null;
        List<Entry> entries = worklist.entries();
        for (Entry entry : entries) {
            if (entry instanceof Judgment judgment) {
                result = result.push(judgment(judgment, scope));
            } else if (entry instanceof Declaration declaration) {
                RenamedBinder outer = scope;
                NameSpace space = NameSpace.of(declaration);
                // A marker stands left of the variable that it is named for, and so names it first.
                boolean marked =
                        space == NameSpace.EXISTENTIAL && RenamedBinder.find(space, declaration.name(), scope) != null;
                scope = marked ? scope : bind(space, declaration.name(), scope);
                Name name = lookUp(space, declaration.name(), scope);
                result = result.push(named(declaration.mapTypes(type -> type(type, outer)), name));
            }
        }
        return result;
    }

    private static Declaration named(Declaration declaration, Name name) {
        if (declaration instanceof Declaration.TypeVar variable) {
            return new Declaration.TypeVar(name, variable.bound());
        }
        if (declaration instanceof Declaration.SubVar variable) {
            return new Declaration.SubVar(name, variable.bound());
        }
        if (declaration instanceof Declaration.Binding binding) {
            return new Declaration.Binding(name, binding.type());
        }
        if (declaration instanceof Declaration.Solved solved) {
            return new Declaration.Solved(name, solved.solution());
        }
        return declaration instanceof Declaration.Marker ? new Declaration.Marker(name) : new Declaration.ExVar(name);
    }

    private Judgment judgment(Judgment judgment, @Nullable RenamedBinder scope) {
        if (judgment instanceof Judgment.Subtype subtype) {
            return subtype.mapTypes(type -> type(type, scope));
        }
        if (judgment instanceof Judgment.Check check) {
            return new Judgment.Check(term(check.term(), scope), type(check.type(), scope));
        }
        if (judgment instanceof Judgment.Infer infer) {
            return new Judgment.Infer(term(infer.term(), scope), then(infer.then(), scope));
        }
        if (judgment instanceof Judgment.Match match) {
            return new Judgment.Match(type(match.type(), scope), then(match.then(), scope));
        }
        if (judgment instanceof Judgment.Apply apply) {
            return new Judgment.Apply(
                    type(apply.function(), scope), term(apply.argument(), scope), then(apply.then(), scope));
        }
        if (judgment instanceof Judgment.TypeApply apply) {
            return new Judgment.TypeApply(
                    type(apply.function(), scope), type(apply.argument(), scope), then(apply.then(), scope));
        }
        Judgment.Bind bind = (Judgment.Bind) judgment;
        Type type = type(bind.type(), scope);
        RenamedBinder inner = bind(NameSpace.TERM, bind.name(), scope);
        return new Judgment.Bind(inner.renamed(), type, judgment(bind.body(), inner));
    }

    private Continuation then(Continuation continuation, @Nullable RenamedBinder scope) {
        return continuation instanceof Pending pending
                ? Continuation.awaiting(judgment(pending.resume(Type.Base.UNIT), scope))
                : continuation;
    }

    Term term(Term term, @Nullable RenamedBinder scope) {
        if (term instanceof Term.Var var) {
            return new Term.Var(lookUp(NameSpace.TERM, var.name(), scope));
        }
        if (term instanceof Term.Lam lam) {
            RenamedBinder inner = bind(NameSpace.TERM, lam.parameter(), scope);
            return new Term.Lam(inner.renamed(), term(lam.body(), inner));
        }
        if (term instanceof Term.AnnotatedLam lam) {
            Type type = type(lam.type(), scope);
            RenamedBinder inner = bind(NameSpace.TERM, lam.parameter(), scope);
            return new Term.AnnotatedLam(inner.renamed(), type, term(lam.body(), inner));
        }
        if (term instanceof Term.TLam lam) {
            Type bound = type(lam.bound(), scope);
            RenamedBinder inner = bind(NameSpace.TYPE, lam.variable(), scope);
            return new Term.TLam(inner.renamed(), bound, term(lam.body(), inner), type(lam.type(), inner));
        }
        if (term instanceof Term.Let let) {
            Term value = term(let.value(), scope);
            RenamedBinder inner = bind(NameSpace.TERM, let.name(), scope);
            return new Term.Let(inner.renamed(), value, term(let.body(), inner));
        }
        return Terms.map(term, type -> type(type, scope), part -> term(part, scope));
    }

    private Type type(Type type, @Nullable RenamedBinder scope) {
        if (type instanceof Type.Arrow arrow) {
            return new Type.Arrow(type(arrow.from(), scope), type(arrow.to(), scope));
        }
        if (type instanceof Type.Var var) {
            return new Type.Var(lookUp(NameSpace.TYPE, var.name(), scope));
        }
        if (type instanceof Type.Ex ex) {
            return new Type.Ex(lookUp(NameSpace.EXISTENTIAL, ex.name(), scope));
        }
        if (type instanceof Forall forall) {
            Type bound = type(forall.bound(), scope);
            RenamedBinder inner = bind(NameSpace.TYPE, forall.variable(), scope);
            return new Forall(inner.renamed(), bound, type(forall.body(), inner));
        }
        if (type instanceof Type.Con con) {
            List<Type> arguments = new ArrayList<>();
            con.arguments().forEach(argument -> arguments.add(type(argument, scope)));
            return new Type.Con(con.name(), arguments);
        }
        return type;
    }

    private RenamedBinder bind(NameSpace space, Name old, @Nullable RenamedBinder scope) {
        return new RenamedBinder(space, old, policy.rename(space, old, scope), scope);
    }

    private static Name lookUp(NameSpace space, Name old, @Nullable RenamedBinder scope) {
        RenamedBinder found = RenamedBinder.find(space, old, scope);
        return found == null ? old : found.renamed();
    }
}
