package dev.lemmacheck.properties.common;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.syntax.Case;
import java.util.Optional;
import org.apiguardian.api.API;

/** Cases that are those of another source, but for the methods that are overridden. */
@API(status = API.Status.INTERNAL)
public interface DerivedCases extends Cases {
    Cases source();

    @Override
    default Drawn draw(Dice dice, int size) {
        return source().draw(dice, size);
    }

    @Override
    default Optional<Case> edit(Case original, Dice dice) {
        return source().edit(original, dice);
    }

    @Override
    default Optional<Enumeration> upTo(int size) {
        return source().upTo(size);
    }
}
