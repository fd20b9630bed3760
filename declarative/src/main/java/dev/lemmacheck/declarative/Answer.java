package dev.lemmacheck.declarative;

import dev.lemmacheck.syntax.Derivation;
import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What a bounded search can say. */
@API(status = API.Status.STABLE)
public sealed interface Answer {
    /**
     * Derivable, with derivations that the checker has verified.
     *
     * @param instantiation a monotype for each existential variable of the worklist, from left to right
     * @param derivations one for each judgment and each of its continuations, rightmost judgment first
     */
    record Derivable(Map<Name, Type> instantiation, List<Derivation> derivations) implements Answer {
        public Derivable {
            instantiation = instantiation.isEmpty()
                    ? Map.of()
                    : Collections.unmodifiableMap(new LinkedHashMap<>(instantiation));
            derivations = List.copyOf(derivations);
        }
    }

    /** The search was exhausted and reached no bound. */
    record NotDerivable() implements Answer {}

    /** The search reached a bound. Never a pass and never a counterexample. */
    record Unknown(String reason) implements Answer {}
}
