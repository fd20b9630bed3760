package dev.lemmacheck.external;

import dev.lemmacheck.runner.Abort;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How a case is put to a checker.
 *
 * @param json as a syntax tree, and not as text
 * @param closed as a closed term with the same verdict; a dialect that has only terms implies it
 * @param distinctNames with no name shadowed or used twice
 */
@API(status = API.Status.INTERNAL)
public record Wording(boolean json, Optional<Dialect> dialect, boolean closed, boolean distinctNames) {
    static final Wording CANONICAL = new Wording(false, Optional.empty(), false, false);

    public Wording {
        if (json && dialect.isPresent()) {
            throw new Abort("a dialect is text, so it does not go with the JSON protocol");
        }
        closed = closed || dialect.filter(Dialect::hasOnlyTerms).isPresent();
    }

    public Wording asJson() {
        return new Wording(true, dialect, closed, distinctNames);
    }
}
