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
    public static Catalog builtIn() {
        List<Calculus> all = new ArrayList<>();
        all.addAll(BoundedCalculi.all());
        all.addAll(ElementaryCalculi.all());
        all.addAll(DkCalculi.all());
        all.addAll(FphCalculi.all());
        all.addAll(SuperfCalculi.all());
        return new Catalog(List.copyOf(all));
    }

    public Optional<Calculus> find(String name) {
        return calculi.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
