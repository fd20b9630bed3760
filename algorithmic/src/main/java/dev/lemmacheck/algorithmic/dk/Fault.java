package dev.lemmacheck.algorithmic.dk;

import dev.lemmacheck.algorithmic.Algorithm;
import java.util.Optional;

/** Stands for the shared record until its users have moved to that. */
public record Fault(String name, String description, Algorithm algorithm, Optional<String> equivalence) {}
