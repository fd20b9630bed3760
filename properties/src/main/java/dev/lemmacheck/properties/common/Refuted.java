package dev.lemmacheck.properties.common;

import dev.lemmacheck.properties.Expectation;
import dev.lemmacheck.properties.Property;
import java.util.List;
import org.apiguardian.api.API;

/** Marks the lemmas that a calculus is known to break. */
@API(status = API.Status.INTERNAL)
public final class Refuted {
    private Refuted() {}

    public static List<Property> among(List<Property> properties, String... names) {
        List<String> refuted = List.of(names);
        if (!properties.stream().map(Property::name).toList().containsAll(refuted)) {
            throw new IllegalArgumentException("not all of these are among the properties: " + refuted);
        }
        return properties.stream()
                .map(each -> refuted.contains(each.name()) ? each.expecting(Expectation.REFUTED) : each)
                .toList();
    }
}
