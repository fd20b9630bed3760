package dev.lemmacheck.algorithmic.fph;

import dev.lemmacheck.syntax.Name;
import dev.lemmacheck.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run learns of one subterm, from which {@link Solutions} makes its {@link dev.lemmacheck.syntax.Typing}.
 * No clause reads it.
 */
final class Site {
    final Type type;
    final List<Site> parts;
    final List<Name> abstracted = new ArrayList<>();
    final List<Type> arguments = new ArrayList<>();
    final List<Type> unboxing = new ArrayList<>();
    private List<Name> generalised = List.of();
    private @Nullable Site joined;

    Site(Type type, Site... parts) {
        this.type = type;
        this.parts = List.of(parts);
    }

    void generaliseOver(List<Name> variables) {
        generalised = variables;
    }

    /** This subterm will have the type of another, so the two are generalised over the same variables. */
    void follow(Site other) {
        joined = other;
    }

    List<Name> generalised() {
        Site leader = this;
        while (leader.joined != null) {
            leader = leader.joined;
        }
        return leader.generalised;
    }
}
