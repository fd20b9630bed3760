package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.syntax.Worklist;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Draws again, a few times, for a case that is wanted. A case that is not wanted can still come out. */
@API(status = API.Status.INTERNAL)
public record Preferring(Cases source, int tries, Predicate<Worklist> wanted) implements DerivedCases {
    @Override
    public Drawn draw(Dice dice, int size) {
        Drawn drawn = source.draw(dice, size);
        for (int again = 1; again < tries && !wanted.test(drawn.subject().first()); again++) {
            drawn = source.draw(dice, size);
        }
        return drawn;
    }
}
