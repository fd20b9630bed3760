package dev.lemmacheck.properties;

import dev.lemmacheck.generators.Cases;
import org.apiguardian.api.API;

/**
 * One statement about a calculus, with the means to test it.
 *
 * @param source where it stands, such as {@code Theorem 4.2}
 * @param statement in the ASCII notation
 */
@API(status = API.Status.STABLE)
public record Property(String name, String source, String statement, Expectation expected, Cases cases, Check check) {
    public Property expecting(Expectation other) {
        return new Property(name, source, statement, other, cases, check);
    }

    public Property drawingFrom(Cases other) {
        return new Property(name, source, statement, expected, other, check);
    }
}
