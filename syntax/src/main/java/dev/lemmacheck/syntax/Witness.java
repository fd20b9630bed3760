package dev.lemmacheck.syntax;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The monotypes that an algorithm found, as plain data for a search to try first. A hint, never trusted.
 *
 * @param solutions for the existential variables of the input and those made on the way; a solution may
 *     mention existential variables that were solved later, or never
 * @param typing of the whole term, from an algorithm whose solutions are not monotypes
 */
@API(status = API.Status.STABLE)
public record Witness(
        Map<Name, Type> solutions,
        @API(status = API.Status.INTERNAL) Optional<Typing> typing) {
    /** No hint: the search is on its own. */
    public static final Witness NONE = new Witness(Map.of());

    @API(status = API.Status.INTERNAL)
    public Witness {}

    public Witness(Map<Name, Type> solutions) {
        this(solutions, Optional.empty());
    }
}
