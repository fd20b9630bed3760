package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Enumeration;
import java.util.Optional;
import org.apiguardian.api.API;

/** Draws from one source, and lists the small cases of another, so that an exhaustive run has cases to try. */
@API(status = API.Status.INTERNAL)
public record Listed(Cases source, Cases listing) implements DerivedCases {
    @Override
    public Optional<Enumeration> upTo(int size) {
        return listing.upTo(size);
    }
}
