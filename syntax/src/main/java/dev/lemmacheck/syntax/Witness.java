package dev.lemmacheck.syntax;

import java.util.Map;

/**
 * The monotypes that an algorithm found, as plain data for a search to try first. A hint, never trusted.
 *
 * @param solutions for the existential variables of the input and those made on the way; a solution may
 *     mention existential variables that were solved later, or never
 */
public record Witness(Map<Name, Type> solutions) {
    public static final Witness NONE = new Witness(Map.of());
}
