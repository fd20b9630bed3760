package dev.lemmacheck.syntax;

import org.apiguardian.api.API;

/** The conclusion of a declarative rule: a judgment with its result filled in. */
@API(status = API.Status.STABLE)
public sealed interface Claim {
    /** {@code left <: right}. */
    record Subtype(Type left, Type right) implements Claim {}

    /** {@code term <= type}. */
    record Checks(Term term, Type type) implements Claim {}

    /** A claim with a result. */
    sealed interface Yields extends Claim {
        Type result();
    }

    /** {@code term => result}. */
    record Infers(Term term, Type result) implements Yields {}

    /** {@code type |> result}, where the result is an arrow. */
    record Matches(Type type, Type result) implements Yields {}

    /** {@code function * argument =>> result}. */
    record Applies(Type function, Term argument, Type result) implements Yields {}

    /** {@code function @@ argument =>> result}. */
    record TypeApplies(Type function, Type argument, Type result) implements Yields {}
}
