package dev.lemmacheck.generators;

import dev.lemmacheck.syntax.Case;
import java.util.Optional;

/** Every well-formed case up to a size, once each up to renaming, smallest first. */
public interface Enumeration {
    /** How many positions there are. */
    long positions();

    /** The case at a position; empty where the position holds an ill-formed candidate. */
    Optional<Case> at(long position);
}
