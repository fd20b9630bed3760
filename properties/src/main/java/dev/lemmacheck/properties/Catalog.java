package dev.lemmacheck.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The calculi that a command can name. */
public record Catalog(List<Calculus> calculi) {
    public static Catalog builtIn() {
        List<Calculus> all = new ArrayList<>();
        return new Catalog(List.copyOf(all));
    }

    public Optional<Calculus> find(String name) {
        return calculi.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
