package dev.lemmacheck.algorithmic.worklist;

import static org.apiguardian.api.API.Status.STABLE;

import dev.lemmacheck.algorithmic.worklist.Head.Form;
import dev.lemmacheck.syntax.Declaration;
import dev.lemmacheck.syntax.Judgment;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Starts a {@link Rule} from its left side: a name, the entry in the ASCII notation, and the shapes of the
 * entry's operands. As it stands, such a rule removes the entry and does no more.
 */
@API(status = STABLE)
public final class Rules {
    private Rules() {}

    /** A rule for a declaration at the end of the worklist. */
    public static Rule<Declaration, Declaration> declaration(String name, String text, Shape<Declaration> shape) {
        return start(name, text, Form.DECLARATION, shape, Shape.any());
    }

    /** A rule for {@code A <: B}. */
    public static <A extends Type, B extends Type> Rule<A, B> subtyping(
            String name, String text, Shape<A> left, Shape<B> right) {
        return start(name, text, Form.SUBTYPING, left, right);
    }

    /** A rule for {@code e <= A}. */
    public static <E extends Term, A extends Type> Rule<E, A> checking(
            String name, String text, Shape<E> term, Shape<A> type) {
        return start(name, text, Form.CHECKING, term, type);
    }

    /** A rule for {@code e => w}. */
    public static <E extends Term> Rule<E, Judgment.Infer> inference(String name, String text, Shape<E> term) {
        return start(name, text, Form.INFERENCE, term, Shape.any());
    }

    /** A rule for {@code A |> w}. */
    public static <A extends Type> Rule<A, Judgment.Match> matching(String name, String text, Shape<A> type) {
        return start(name, text, Form.MATCHING, type, Shape.any());
    }

    /** A rule for {@code A * e =>> w}. */
    public static <A extends Type> Rule<A, Judgment.Apply> application(String name, String text, Shape<A> function) {
        return start(name, text, Form.APPLICATION, function, Shape.any());
    }

    /** A rule for {@code A @@ B =>> w}. */
    public static <A extends Type> Rule<A, Judgment.TypeApply> typeApplication(
            String name, String text, Shape<A> function) {
        return start(name, text, Form.TYPE_APPLICATION, function, Shape.any());
    }

    /** A rule for {@code with x : A in w}. */
    public static <A extends Type> Rule<A, Judgment.Bind> binding(String name, String text, Shape<A> type) {
        return start(name, text, Form.BINDING, type, Shape.any());
    }

    private static <A, B> Rule<A, B> start(String name, String text, Form form, Shape<A> first, Shape<B> second) {
        return new Rule<>(name, new Pattern(text, form, first, second), false, List.of());
    }
}
