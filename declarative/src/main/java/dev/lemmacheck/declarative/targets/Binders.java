package dev.lemmacheck.declarative.targets;

import dev.lemmacheck.syntax.Name;
import java.util.HashMap;
import java.util.Map;

/** Names the variables that one elaboration adds. Their ids are far below those of any other name. */
final class Binders {
    /** The text of a coercion's parameter, which its body uses at most once. */
    private static final String COERCED = "v";

    private final Map<Name, Name> evidence = new HashMap<>();
    private int last = Integer.MIN_VALUE / 4 * 3;

    static boolean isAdded(Name name) {
        return name.id() < Integer.MIN_VALUE / 2;
    }

    static boolean isCoerced(Name name) {
        return isAdded(name) && name.text().equals(COERCED);
    }

    static boolean isEvidence(Name name) {
        return isAdded(name) && !isCoerced(name);
    }

    Name like(Name other) {
        return new Name(other.text(), ++last);
    }

    Name coerced() {
        return new Name(COERCED, ++last);
    }

    /** The function that takes a type variable to its bound. */
    Name evidence(Name variable) {
        return evidence.computeIfAbsent(variable, key -> new Name("c_" + key.text(), ++last));
    }
}
