package dev.lemmacheck.properties;

import dev.lemmacheck.properties.bounded.BoundedCalculi;
import dev.lemmacheck.properties.dk.DkCalculi;
import dev.lemmacheck.properties.elementary.ElementaryCalculi;
import dev.lemmacheck.properties.fph.FphCalculi;
import dev.lemmacheck.properties.superf.SuperfCalculi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The calculi that a command can name. */
@API(status = API.Status.STABLE)
public record Catalog(List<Calculus> calculi) {
    /** Each is the name of a paper's calculus, and the start of the names of its variants. */
    private static final List<String> FAMILIES = List.of("bounded", "elementary", "dk", "fph", "superf");

    public Catalog {
        calculi = List.copyOf(calculi);
    }

    /** The papers' calculi, each followed by its variants. */
    public static Catalog builtIn() {
        List<Calculus> all = new ArrayList<>();
        for (String family : FAMILIES) {
            all.addAll(family(family));
        }
        return new Catalog(all);
    }

    /** As {@code builtIn().find(name)}, but it builds one family alone, which halves the time to start. */
    @API(status = API.Status.INTERNAL)
    public static Optional<Calculus> findBuiltIn(String name) {
        return new Catalog(family(name.split("-", 2)[0])).find(name);
    }

    /** The first of {@link #builtIn}, which is the default. */
    @API(status = API.Status.INTERNAL)
    public static Calculus firstBuiltIn() {
        return family(FAMILIES.get(0)).get(0);
    }

    private static List<Calculus> family(String name) {
        return switch (name) {
            case "bounded" -> BoundedCalculi.all();
            case "elementary" -> ElementaryCalculi.all();
            case "dk" -> DkCalculi.all();
            case "fph" -> FphCalculi.all();
            case "superf" -> SuperfCalculi.all();
            default -> List.of();
        };
    }

    /** The calculus with exactly this name. */
    public Optional<Calculus> find(String name) {
        return calculi.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
