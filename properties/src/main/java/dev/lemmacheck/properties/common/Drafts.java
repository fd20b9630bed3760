package dev.lemmacheck.properties.common;

import static dev.lemmacheck.syntax.Language.Form.SUBTYPE_VARIABLES;

import dev.lemmacheck.generators.Maker;
import dev.lemmacheck.syntax.Alpha;
import dev.lemmacheck.syntax.Continuation;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Type;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** What the lemmas' generators have in common. */
@API(status = API.Status.INTERNAL)
public final class Drafts {
    private static final int TRIES = 8;

    private Drafts() {}

    /** The first of a few drafts that is good, or else the last. */
    public static <T> T prefer(Supplier<T> draft, Predicate<T> good) {
        T result = draft.get();
        for (int tries = 1; tries < TRIES && !good.test(result); tries++) {
            result = draft.get();
        }
        return result;
    }

    /** A budget that averages one of {@code parts} shares of the size, so that small parts meet large ones. */
    public static int share(Maker maker, int size, int parts) {
        return 1 + maker.dice().below(Math.max(3, 2 * size / parts));
    }

    /** Extends a context for subtyping, with type variables and, where the language has them, subtype variables. */
    public static Worklist variables(Maker maker, Worklist start, int size) {
        Worklist context = start;
        int count = maker.dice().below(Math.min(4, 1 + size) + 1);
        for (int i = 0; i < count; i++) {
            int budget = share(maker, size, count);
            context = maker.profile().language().has(SUBTYPE_VARIABLES)
                            && maker.dice().oneIn(4)
                    ? context.push(new Declaration.SubVar(maker.typeName(), maker.bound(context, budget)))
                    : typeVariable(maker, context, budget);
        }
        return context;
    }

    /** The context with one more type variable, whose bound may not mention a subtype variable. */
    public static Worklist typeVariable(Maker maker, Worklist context, int size) {
        Type bound = maker.bound(Contexts.only(context, Declaration.TypeVar.class), size);
        return context.push(new Declaration.TypeVar(maker.typeName(), bound));
    }

    /** A derivable judgment with a drafted type on one side, and if possible a different type on the other. */
    public static Judgment.Subtype around(Maker maker, Worklist context, Supplier<Type> draft) {
        return telling(maker, () -> {
            Type type = draft.get();
            return maker.dice().oneIn(2)
                    ? new Judgment.Subtype(type, maker.properSupertype(context, type))
                    : new Judgment.Subtype(maker.properSubtype(context, type), type);
        });
    }

    /** A proper supertype, if one is found. */
    static Type above(Maker maker, Worklist context, Type type) {
        return telling(maker, () -> new Judgment.Subtype(type, maker.properSupertype(context, type)))
                .right();
    }

    /** A proper subtype, if one is found. */
    public static Type below(Maker maker, Worklist context, Type type) {
        return telling(maker, () -> new Judgment.Subtype(maker.properSubtype(context, type), type))
                .left();
    }

    private static Judgment.Subtype telling(Maker maker, Supplier<Judgment.Subtype> draft) {
        return prefer(draft, judgment -> isWorthTrying(maker, judgment.left(), judgment.right()));
    }

    /** Never {@code A <: A}, and seldom {@code Bot <: A} or {@code A <: Top}: they say little. */
    static boolean isWorthTrying(Maker maker, Type lower, Type upper) {
        boolean immediate = lower == Type.Extreme.BOT || upper == Type.Extreme.TOP;
        return !Alpha.equal(lower, upper) && (!immediate || maker.dice().oneIn(5));
    }

    /** Half the time {@code _ <: result}, which makes the search yield that result in place of its simplest. */
    public static Continuation steering(Maker maker, Type result) {
        return maker.dice().oneIn(2) ? new Continuation.ThenSubtype(result) : Continuation.End.DONE;
    }
}
