package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Enumeration;
import java.util.Optional;

/** Draws from one source, and lists the small cases of another, so that an exhaustive run has cases to try. */
public record Listed(Cases source, Cases listing) implements DerivedCases {
    @Override
    public Optional<Enumeration> upTo(int size) {
        return listing.upTo(size);
    }
}
