package dev.lemmacheck.syntax;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a variable. Two names may share their text: that is how shadowing is resolved, and
 * the printer tells them apart wherever one would hide the other.
 */
@API(status = API.Status.STABLE)
public record Name(String text, int id) {
    /** The name with this text and the id 0. */
    public static Name of(String text) {
        return new Name(text, 0);
    }

    // Written out because names are compared in every inner loop, and the ids settle most comparisons.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Name name && id == name.id && text.equals(name.text));
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + id;
    }

    @Override
    public String toString() {
        return id == 0 ? text : text + "_" + id;
    }
}
