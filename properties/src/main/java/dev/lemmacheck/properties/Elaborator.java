package dev.lemmacheck.properties;

import dev.lemmacheck.syntax.Derivation;
import org.apiguardian.api.API;

/** Translates declarative derivations into a target calculus. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Elaborator {
    /** The target's term, as text. */
    String elaborate(Derivation derivation);
}
