package dev.lemmacheck.properties;

import dev.lemmacheck.syntax.Derivation;

/** Translates declarative derivations into a target calculus. */
@FunctionalInterface
public interface Elaborator {
    /** The target's term, as text. */
    String elaborate(Derivation derivation);
}
