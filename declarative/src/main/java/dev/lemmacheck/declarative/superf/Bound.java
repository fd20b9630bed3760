package dev.lemmacheck.declarative.superf;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** {@code lower <: upper}: a bound of a quantifier, a hypothesis or a subtyping judgment. */
@API(status = API.Status.INTERNAL)
public record Bound(Ty lower, Ty upper) implements Statement {

    Bound map(UnaryOperator<Ty> change) {
        Ty newLower = change.apply(lower);
        Ty newUpper = change.apply(upper);
        return newLower == lower && newUpper == upper ? this : new Bound(newLower, newUpper);
    }

    boolean equalTo(Bound other) {
        return Tys.equal(lower, other.lower) && Tys.equal(upper, other.upper);
    }
}
