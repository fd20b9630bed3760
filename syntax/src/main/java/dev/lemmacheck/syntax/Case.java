package dev.lemmacheck.syntax;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What a property is tried on: one worklist for most, and one for each premise where a lemma has several.
 * Parts that share a context declare it with the same names.
 */
@API(status = API.Status.STABLE)
public record Case(List<Worklist> judgments) {
    public Case {
        judgments = List.copyOf(judgments);
    }

    /** A case of these parts, in this order. */
    public static Case of(Worklist... judgments) {
        return new Case(List.of(judgments));
    }

    /** The first part, which in most cases is the only one. */
    public Worklist first() {
        return judgments.get(0);
    }
}
