package dev.lemmacheck.properties.worklist;

import dev.lemmacheck.generators.Cases;
import dev.lemmacheck.generators.Dice;
import dev.lemmacheck.generators.Drawn;
import dev.lemmacheck.generators.Enumeration;
import dev.lemmacheck.syntax.Case;
import dev.lemmacheck.syntax.Worklist;
import java.util.Optional;
import java.util.function.Predicate;

/** Draws again, a few times, for a case that is wanted. A case that is not wanted can still come out. */
public record Preferring(Cases cases, int tries, Predicate<Worklist> wanted) implements Cases {
    @Override
    public Drawn draw(Dice dice, int size) {
        Drawn drawn = cases.draw(dice, size);
        for (int again = 1; again < tries && !wanted.test(drawn.subject().first()); again++) {
            drawn = cases.draw(dice, size);
        }
        return drawn;
    }

    @Override
    public Optional<Case> edit(Case original, Dice dice) {
        return cases.edit(original, dice);
    }

    @Override
    public Optional<Enumeration> upTo(int size) {
        return cases.upTo(size);
    }
}
