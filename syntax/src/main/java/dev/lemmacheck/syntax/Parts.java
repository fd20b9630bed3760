package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Continuation.ThenApply;
import dev.lemmacheck.syntax.Continuation.ThenMatch;
import dev.lemmacheck.syntax.Continuation.ThenSubtype;
import dev.lemmacheck.syntax.Continuation.ThenTypeApply;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Visits the immediate parts of entries and terms from left to right, with no regard for binders. */
@API(status = API.Status.INTERNAL)
public final class Parts {
    private Parts() {}

    /** The terms that stand in an entry and its continuations. */
    public static void forEachTerm(Entry entry, Consumer<Term> visit) {
        forEach(entry, type -> {}, visit);
    }

    /** The types that stand in an entry and its continuations, outside its terms. */
    public static void forEachType(Entry entry, Consumer<Type> visit) {
        forEach(entry, visit, term -> {});
    }

    public static void forEach(Entry entry, Consumer<Type> types, Consumer<Term> terms) {
        if (entry instanceof Judgment.Subtype subtype) {
            types.accept(subtype.left());
            types.accept(subtype.right());
        } else if (entry instanceof Declaration.Binding binding) {
            types.accept(binding.type());
        } else if (entry instanceof Declaration.TypeVar variable) {
            types.accept(variable.bound());
        } else if (entry instanceof Declaration.SubVar variable) {
            types.accept(variable.bound());
        } else if (entry instanceof Declaration.Solved solved) {
            types.accept(solved.solution());
        } else if (entry instanceof Judgment.Check check) {
            terms.accept(check.term());
            types.accept(check.type());
        } else if (entry instanceof Judgment.Infer infer) {
            terms.accept(infer.term());
            forEach(infer.then(), types, terms);
        } else if (entry instanceof Judgment.Match match) {
            types.accept(match.type());
            forEach(match.then(), types, terms);
        } else if (entry instanceof Judgment.Apply apply) {
            types.accept(apply.function());
            terms.accept(apply.argument());
            forEach(apply.then(), types, terms);
        } else if (entry instanceof Judgment.TypeApply apply) {
            types.accept(apply.function());
            types.accept(apply.argument());
            forEach(apply.then(), types, terms);
        } else if (entry instanceof Judgment.Bind bind) {
            types.accept(bind.type());
            forEach(bind.body(), types, terms);
        }
    }

    private static void forEach(Continuation continuation, Consumer<Type> types, Consumer<Term> terms) {
        if (continuation instanceof ThenSubtype subtype) {
            types.accept(subtype.right());
        } else if (continuation instanceof ThenMatch match) {
            forEach(match.then(), types, terms);
        } else if (continuation instanceof ThenApply apply) {
            terms.accept(apply.argument());
            forEach(apply.then(), types, terms);
        } else if (continuation instanceof ThenTypeApply apply) {
            types.accept(apply.argument());
            forEach(apply.then(), types, terms);
        } else if (continuation instanceof Continuation.ThenBind bind) {
            forEach(bind.body(), types, terms);
        }
    }

    public static void forEachSubterm(Term term, Consumer<Term> visit) {
        forEach(term, type -> {}, visit);
    }

    public static void forEach(Term term, Consumer<Type> types, Consumer<Term> terms) {
        if (term instanceof Term.Lam lam) {
            terms.accept(lam.body());
        } else if (term instanceof Term.AnnotatedLam lam) {
            types.accept(lam.type());
            terms.accept(lam.body());
        } else if (term instanceof Term.App app) {
            terms.accept(app.function());
            terms.accept(app.argument());
        } else if (term instanceof Term.Anno anno) {
            terms.accept(anno.term());
            types.accept(anno.type());
        } else if (term instanceof Term.TApp app) {
            terms.accept(app.term());
            types.accept(app.argument());
        } else if (term instanceof Term.TLam lam) {
            types.accept(lam.bound());
            terms.accept(lam.body());
            types.accept(lam.type());
        } else if (term instanceof Term.Let let) {
            terms.accept(let.value());
            terms.accept(let.body());
        } else if (term instanceof Term.Con con) {
            con.arguments().forEach(terms);
        }
    }
}
