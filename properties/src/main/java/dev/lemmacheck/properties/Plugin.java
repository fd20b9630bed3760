package dev.lemmacheck.properties;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Calculi from a user's jar, for {@code --plugin}. Name the implementing class in the jar's file
 * {@code META-INF/services/dev.lemmacheck.properties.Plugin}.
 */
@API(status = API.Status.STABLE)
public interface Plugin {
    /** The calculi to add, under names that are not taken. A variant starts from one of {@code builtIn}. */
    List<Calculus> calculi(Catalog builtIn);
}
