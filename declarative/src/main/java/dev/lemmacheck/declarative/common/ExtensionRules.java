package dev.lemmacheck.declarative.common;

import static dev.lemmacheck.declarative.Premises.checks;
import static dev.lemmacheck.declarative.Premises.infers;
import static dev.lemmacheck.declarative.Premises.subtype;
import static dev.lemmacheck.declarative.Premises.under;
import static dev.lemmacheck.declarative.Premises.yields;

import dev.lemmacheck.declarative.Rule;
import dev.lemmacheck.declarative.Shape;
import dev.lemmacheck.syntax.Term;
import dev.lemmacheck.syntax.Type;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Rules for {@code let}, lists and pairs, which the papers use in examples and leave out of their figures. They
 * use nothing that a plugin cannot.
 */
@API(status = API.Status.INTERNAL)
public final class ExtensionRules {
    private static final Shape<Type.Con> LIST = Shape.constructor(Type.Con.LIST, 1);
    private static final Shape<Type.Con> PAIR = Shape.constructor(Type.Con.PAIR, 2);

    /** {@code [A] <: [B]} if {@code A <: B}. */
    private static final Rule SUB_LIST =
            Rule.subtype("<=List", "[A] <: [B] if A <: B", LIST, LIST, (context, a, b) -> subtype(first(a), first(b)));

    /** {@code (A1, A2) <: (B1, B2)} if {@code A1 <: B1} and {@code A2 <: B2}. */
    private static final Rule SUB_PAIR = Rule.subtype(
            "<=Pair",
            "(A1, A2) <: (B1, B2) if A1 <: B1, A2 <: B2",
            PAIR,
            PAIR,
            (context, a, b) -> subtype(first(a), first(b)).and(subtype(second(a), second(b))));

    /** {@code let x = e1 in e2 => B} if {@code e1 => A} and {@code x : A |- e2 => B}. */
    private static final Rule INFER_LET = Rule.infer(
            "Let=>",
            "let x = e1 in e2 => B if e1 => A, x : A |- e2 => B",
            Term.Let.class,
            (context, let) -> infers(let.value()).then(a -> under(let.name(), a, infers(let.body()))));

    /** {@code let x = e1 in e2 <= B} if {@code e1 => A} and {@code x : A |- e2 <= B}. */
    private static final Rule CHECK_LET = Rule.check(
            "Let<=",
            "let x = e1 in e2 <= B if e1 => A, x : A |- e2 <= B",
            Term.Let.class,
            Shape.ANY,
            (context, let, b) -> infers(let.value()).then(a -> under(let.name(), a, checks(let.body(), b))));

    /** {@code (e1, e2) => (A, B)} if {@code e1 => A} and {@code e2 => B}. */
    private static final Rule INFER_PAIR = Rule.infer(
            "Pair=>",
            "(e1, e2) => (A, B) if e1 => A, e2 => B",
            Term.Con.PAIR,
            (context, parts) -> infers(parts.get(0))
                    .then(a -> infers(parts.get(1)).then(b -> yields(new Type.Con(Type.Con.PAIR, List.of(a, b))))));

    /** {@code (e1, e2) <= (A, B)} if {@code e1 <= A} and {@code e2 <= B}. */
    private static final Rule CHECK_PAIR = Rule.check(
            "Pair<=",
            "(e1, e2) <= (A, B) if e1 <= A, e2 <= B",
            Term.Con.PAIR,
            PAIR,
            (context, parts, type) -> checks(parts.get(0), first(type)).and(checks(parts.get(1), second(type))));

    public static final List<Rule> ALL = List.of(SUB_LIST, SUB_PAIR, INFER_LET, CHECK_LET, INFER_PAIR, CHECK_PAIR);

    private ExtensionRules() {}

    private static Type first(Type.Con type) {
        return type.arguments().get(0);
    }

    private static Type second(Type.Con type) {
        return type.arguments().get(1);
    }
}
