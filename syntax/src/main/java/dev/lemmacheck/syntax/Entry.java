package dev.lemmacheck.syntax;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** One entry of a worklist. */
@API(status = API.Status.STABLE)
public sealed interface Entry permits Declaration, Judgment {
    /** This entry with {@code change} applied to each type that stands in it, outside its terms. */
    Entry mapTypes(UnaryOperator<Type> change);
}
