package dev.lemmacheck.syntax;

import dev.lemmacheck.syntax.Continuation.Pending;
import org.apiguardian.api.API;

/**
 * The size of a case: each declaration, each judgment and each type or term constructor counts once. In a
 * language with bounds an unwritten {@code Top} counts too; in one without, no bound does.
 */
@API(status = API.Status.INTERNAL)
public final class Size {
    private static final Size WITH_BOUNDS = new Size(true);
    private static final Size WITHOUT_BOUNDS = new Size(false);

    private final boolean bounds;

    private Size(boolean bounds) {
        this.bounds = bounds;
    }

    public static Size in(Language language) {
        return language.has(Language.Form.BOUNDS) ? WITH_BOUNDS : WITHOUT_BOUNDS;
    }

    public int of(Case subject) {
        int size = 0;
        for (Worklist part : subject.judgments()) {
            size += of(part);
        }
        return size;
    }

    public int of(Worklist worklist) {
        int size = 0;
        for (Worklist at = worklist; !at.isEmpty(); at = at.rest()) {
            size += of(at.last());
        }
        return size;
    }

    /** A continuation counts as the judgment that it will become, its placeholder included. */
    public int of(Entry entry) {
        if (entry instanceof Declaration.Binding binding) {
            return 1 + of(binding.type());
        }
        if (entry instanceof Declaration.TypeVar variable) {
            return 1 + ofBound(variable.bound());
        }
        if (entry instanceof Judgment.Subtype subtype) {
            return 1 + of(subtype.left()) + of(subtype.right());
        }
        if (entry instanceof Judgment.Check check) {
            return 1 + of(check.term()) + of(check.type());
        }
        if (entry instanceof Judgment.Infer infer) {
            return 1 + of(infer.term()) + of(infer.then());
        }
        if (entry instanceof Judgment.Match match) {
            return 1 + of(match.type()) + of(match.then());
        }
        if (entry instanceof Judgment.Apply apply) {
            return 1 + of(apply.function()) + of(apply.argument()) + of(apply.then());
        }
        if (entry instanceof Judgment.TypeApply apply) {
            return 1 + of(apply.function()) + of(apply.argument()) + of(apply.then());
        }
        if (entry instanceof Judgment.Bind bind) {
            return 1 + of(bind.type()) + of(bind.body());
        }
        if (entry instanceof Declaration.SubVar variable) {
            return 1 + ofBound(variable.bound());
        }
        return entry instanceof Declaration.Solved solved ? 1 + of(solved.solution()) : 1;
    }

    private int of(Continuation continuation) {
        return continuation == Continuation.End.DONE ? 0 : of(((Pending) continuation).resume(Type.Base.UNIT));
    }

    public int of(Term term) {
        if (term instanceof Term.App app) {
            return 1 + of(app.function()) + of(app.argument());
        }
        if (term instanceof Term.Lam lam) {
            return 1 + of(lam.body());
        }
        if (term instanceof Term.Anno anno) {
            return 1 + of(anno.term()) + of(anno.type());
        }
        if (term instanceof Term.TApp app) {
            return 1 + of(app.term()) + of(app.argument());
        }
        if (term instanceof Term.TLam lam) {
            return 1 + ofBound(lam.bound()) + of(lam.body()) + of(lam.type());
        }
        if (term instanceof Term.AnnotatedLam lam) {
            return 1 + of(lam.type()) + of(lam.body());
        }
        if (term instanceof Term.Let let) {
            return 1 + of(let.value()) + of(let.body());
        }
        return term instanceof Term.Con con ? ofConstructor(con) : 1;
    }

    private int ofConstructor(Term.Con con) {
        int size = 1;
        for (Term argument : con.arguments()) {
            size += of(argument);
        }
        return size;
    }

    public int of(Type type) {
        if (type instanceof Type.Arrow arrow) {
            return 1 + of(arrow.from()) + of(arrow.to());
        }
        if (type instanceof Type.Forall forall) {
            return 1 + ofBound(forall.bound()) + of(forall.body());
        }
        return type instanceof Type.Con con ? ofConstructor(con) : 1;
    }

    private int ofConstructor(Type.Con con) {
        int size = 1;
        for (Type argument : con.arguments()) {
            size += of(argument);
        }
        return size;
    }

    private int ofBound(Type bound) {
        return bounds ? of(bound) : 0;
    }

    /**
     * Whether a type has more than {@code limit} constructors, found in at most that many steps. Substitution
     * shares parts, so a type can be exponentially larger than the memory that it takes.
     */
    public static boolean exceeds(Type type, int limit) {
        return spend(type, limit) < 0;
    }

    private static int spend(Type type, int budget) {
        int left = budget - 1;
        if (left < 0) {
            return left;
        }
        if (type instanceof Type.Arrow arrow) {
            return spend(arrow.to(), spend(arrow.from(), left));
        }
        if (type instanceof Type.Forall forall) {
            return spend(forall.body(), spend(forall.bound(), left));
        }
        return type instanceof Type.Con con ? spendOnArguments(con, left) : left;
    }

    private static int spendOnArguments(Type.Con con, int budget) {
        int left = budget;
        for (Type argument : con.arguments()) {
            left = spend(argument, left);
        }
        return left;
    }
}
