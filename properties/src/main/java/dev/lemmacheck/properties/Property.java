package dev.lemmacheck.properties;

import dev.lemmacheck.generators.Cases;
import org.apiguardian.api.API;

/**
 * One statement about a calculus, with the means to test it.
 *
 * @param name as {@code -p} takes it; distinct within its calculus
 * @param source where it stands, such as {@code Theorem 4.2}
 * @param statement in the ASCII notation
 * @param cases must be well formed in the language of the calculus, and should mostly meet the premises
 */
@API(status = API.Status.STABLE)
public record Property(String name, String source, String statement, Expectation expected, Cases cases, Check check) {
    /** The same statement, of which something else is known. */
    public Property expecting(Expectation other) {
        return new Property(name, source, statement, other, cases, check);
    }

    /** The same statement, tried on other cases. */
    public Property drawingFrom(Cases other) {
        return new Property(name, source, statement, expected, other, check);
    }
}
